// Model-written: words that hint at a reading, for the senses that an encyclopedia seldom shows.

/** Each line is a homograph, the position of a reading, and words that are found near it. */
export const CUES = `
bass 0 guitar drum player play played playing music band sound voice sing sang note speaker treble amplifier loud turn
bass 1 fish fishing fished caught catch lake river pond sea striped bait trout grilled fried ate eat dinner hook swim swam boat
bow 0 arrow violin cello fiddle string tie tied ribbon hair archer hunter drew shoot shot gift red pink silk knot wrapped
bow 1 ship boat stern deck wave port starboard king queen audience stage actor applause head down take took curtain pressure polite
lead 0 take took follow team way race singer role dog horse guide detective story actor game
lead 1 pipe paint pencil metal heavy poisoning poison copper zinc tin iron bullet weight toxic water acid battery mine molten melt made gold
row 0 boat oar front back seat house first last column table sit sat stand stood tree river shore across
row 1 quarrel furious blazing angry argument erupted terrible noise money husband wife neighbour political diplomatic
tear 0 eye cheek cry cried crying wept weep shed wiped wipe rolled face joy gas burst sad salty single fell
tear 1 paper page cloth shirt dress fabric sleeve coat rip open apart mend sew muscle ligament wear letter sheet jeans sail repair
wind 0 blow blew blowing cold strong north rain storm gust sail tree howled breeze weather rise
wind 1 clock watch rope string thread wool yarn bandage spool reel toy road path river handle tape
winds 1 clock watch rope thread road path river trail stream valley
wound 0 bleeding blood heal healed deep doctor nurse knife bullet clean dress infected
wound 1 clock watch rope string thread wool yarn scarf road path river tightly
sow 0 pig piglet boar litter farm fat mud pen barn
sow 1 seed reap wheat corn field spring plant doubt crop
dove 0 bird white peace flew wing cooed olive nest
dove 1 water pool lake sea ball deep cover headfirst
minute 0 wait hour second last late ago
minute 1 detail particle amount quantity trace tiny difference speck organism crack
content 0 page web site table fat sugar online video book
content 1 happy feel felt seem seemed quite perfectly stay sit life heart
axes 0 graph rotation coordinate vertical horizontal plot label
axes 1 wood chop tree sharp sharpen sword swing swung knife hammer
sake 1 drink drank rice sushi cup warm japanese wine bottle
mate 1 yerba tea gourd
aged 1 care elderly parent mother father frail
august 1 body institution assembly presence dignified
invalid 0 number password code entry argument input ticket extension option try
invalid 1 bed nurse bedridden frail ill wheelchair mother lifelong
pasty 0 cornish meat ate eat
pasty 1 face skin complexion pale white
polish 0 shoe boot nail silver furniture floor brass wax wood
polish 1 poland warsaw speak language people army
read 0 tomorrow usually always often please every
read 1 yesterday ago last already
mobile 1 alabama
mobile 2 crib hung hanging ceiling calder
job 1 bible patience
resume 0 job send sent interview employer
`;
