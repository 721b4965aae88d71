import { table } from '../tables.js';

export const stateOfCode =
  table(`AL Alabama; AK Alaska; AZ Arizona; AR Arkansas; CA California; CO Colorado; CT Connecticut;
  DE Delaware; FL Florida; GA Georgia; HI Hawaii; ID Idaho; IL Illinois; IN Indiana; IA Iowa; KS Kansas; KY Kentucky;
  LA Louisiana; ME Maine; MD Maryland; MA Massachusetts; MI Michigan; MN Minnesota; MS Mississippi; MO Missouri;
  MT Montana; NE Nebraska; NV Nevada; NH New Hampshire; NJ New Jersey; NM New Mexico; NY New York; NC North Carolina;
  ND North Dakota; OH Ohio; OK Oklahoma; OR Oregon; PA Pennsylvania; RI Rhode Island; SC South Carolina;
  SD South Dakota; TN Tennessee; TX Texas; UT Utah; VT Vermont; VA Virginia; WA Washington; WV West Virginia;
  WI Wisconsin; WY Wyoming; PR Puerto Rico; DC D C`);

/** As newspapers shorten them. */
export const stateOfAbbreviation = table(`Ala Alabama; Ariz Arizona; Ark Arkansas; Calif California; Colo Colorado;
  Conn Connecticut; Del Delaware; Fla Florida; Ga Georgia; Ill Illinois; Ind Indiana; Kan Kansas; Ky Kentucky;
  La Louisiana; Md Maryland; Mass Massachusetts; Mich Michigan; Minn Minnesota; Miss Mississippi; Mo Missouri;
  Mont Montana; Neb Nebraska; Nev Nevada; Okla Oklahoma; Ore Oregon; Pa Pennsylvania; Tenn Tennessee; Tex Texas;
  Va Virginia; Vt Vermont; Wash Washington; Wis Wisconsin; Wyo Wyoming`);

export const direction = table(
  'N North; S South; E East; W West; NE Northeast; NW Northwest; SE Southeast; SW Southwest',
);
