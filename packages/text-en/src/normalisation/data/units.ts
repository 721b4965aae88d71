// `one|many`, or one name whose plural adds an s. Keys are case-sensitive, as mW is not MW.
import { table } from '../tables.js';

const names = table(`
  nm nanometer; μm,um micrometer; mm millimeter; cm centimeter; m meter; km,Km,KM,kms kilometer; in inch|inches;
  ft foot|feet; yd,yds yard; mi mile; ha hectare; ly light year; AU astronomical unit; px pixel; pt,pts point;
  ng nanogram; μg,mcg,ug microgram; mg milligram; g gram; kg,Kg,KG,kgs kilogram; t ton; oz ounce; lb,lbs,LBS pound;
  st stone|stone; μl,μL microliter; ml,mL,ML milliliter; cl,cL centiliter; dl,dL deciliter; l,L liter; gal gallon;
  qt quart; floz fluid ounce; tsp teaspoon; tbsp,Tbsp,tbs tablespoon; cc C C|C C's; bbl barrel;
  ns nanosecond; μs microsecond; ms,msec millisecond; s,sec,secs second; min,mins minute; h,hr,hrs hour; d day;
  wk,wks week; mo,mos,mth,mths month; yr,yrs year;
  mph,MPH mile per hour|miles per hour; kph,kmh kilometer per hour|kilometers per hour; kn,kt,kts knot;
  mpg,MPG mile per gallon|miles per gallon; rpm,RPM R P M|R P M; bpm,BPM beat per minute|beats per minute;
  fps,FPS frame per second|frames per second; wpm word per minute|words per minute; dpi,DPI D P I|D P I;
  ppm part per million|parts per million; ppb part per billion|parts per billion;
  Hz,hz hertz|hertz; kHz,khz,KHz kilohertz|kilohertz; MHz,mhz,Mhz megahertz|megahertz; GHz,ghz,Ghz gigahertz|gigahertz;
  THz terahertz|terahertz; dB,db decibel;
  kB,KB,kb,Kb kilobyte; MB,mb megabyte; GB,gb gigabyte; TB,tb terabyte; PB petabyte; KiB kibibyte; MiB mebibyte;
  GiB gibibyte; TiB tebibyte; kbit kilobit; Mb,Mbit megabit; Gb,Gbit gigabit; MP megapixel;
  bps bit per second|bits per second; kbps,Kbps kilobit per second|kilobits per second;
  Mbps,mbps megabit per second|megabits per second; Gbps,gbps gigabit per second|gigabits per second;
  mV millivolt; V volt; kV kilovolt; mA milliamp; A amp; mAh milliamp hour; Ah amp hour; Ω ohm; kΩ kilohm; MΩ megohm;
  pF picofarad; nF nanofarad; μF,uF microfarad; mW milliwatt; W watt; kW,KW,kw kilowatt; MW megawatt; GW gigawatt;
  Wh watt hour; kWh,kwh,KWh kilowatt hour; MWh megawatt hour; GWh gigawatt hour; TWh terawatt hour;
  hp,bhp horsepower|horsepower; J joule; kJ kilojoule; MJ megajoule; cal,Cal calorie; kcal kilocalorie;
  eV electron volt; keV kilo electron volt; MeV mega electron volt; GeV giga electron volt; BTU,Btu B T U|B T U's;
  N newton; kN kilonewton; Nm newton meter; Pa pascal; hPa hectopascal; kPa kilopascal; MPa megapascal; mbar millibar;
  atm atmosphere; psi,PSI P S I|P S I; mmHg millimeter of mercury|millimeters of mercury;
  mol mole; mmol millimole; IU international unit; lm lumen; mSv millisievert; rad radian; pcs piece;
  K kelvin|kelvin; °,deg degree; °C degree Celsius|degrees Celsius; °F degree Fahrenheit|degrees Fahrenheit;
  °K degree Kelvin|degrees Kelvin; °N degree north|degrees north; °S degree south|degrees south;
  °E degree east|degrees east; °W degree west|degrees west; %,pc,pct percent|percent; ‰ per mille|per mille`);

export function inflect(name: string, isPlural: boolean): string {
  const [one, many = `${one}s`] = name.split('|');
  return isPlural ? many : one;
}

export function unitName(symbol: string, isPlural: boolean, british: boolean): string | undefined {
  const name = names(symbol);
  if (name === undefined) return undefined;
  const inflected = inflect(name, isPlural);
  return british ? inflected.replace(/(met|lit)er/, '$1re') : inflected;
}
