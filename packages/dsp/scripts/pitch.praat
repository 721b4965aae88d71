form Pitch at even times
  sentence File
  positive Step
  natural Count
endform
Read from file: file$
To Pitch: 0.005, 60, 500
for index from 0 to count - 1
  f0 = Get value at time: index * step, "Hertz", "linear"
  appendInfoLine: if f0 = undefined then 0 else f0 fi
endfor
