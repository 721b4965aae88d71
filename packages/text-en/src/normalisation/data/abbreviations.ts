// Keys have no stop. Those of `title`, `nameSuffix` and `street` are capitalised; the others are in lower case.
import { table } from '../tables.js';

/** Before a name. */
export const title = table(`Mr Mister; Mrs Missus; Ms Miz; Mx Mix; Messrs Messieurs; Mme Madame; Mlle Mademoiselle;
  Dr Doctor; Drs Doctors; Prof Professor; Rev,Revd Reverend; Fr Father; Sr Senior; Sens Senators; Reps Representatives; Br Brother; Msgr Monsignor;
  St Saint; Ste Sainte; Sts Saints; Mt Mount; Ft Fort; Pt Point; Hon Honorable; Rt Right; Pres President; Gov Governor;
  Sen Senator; Rep Representative; Amb Ambassador; Atty Attorney; Cllr Councillor; Supt Superintendent; Insp Inspector;
  Det Detective; Gen General; Col Colonel; Maj Major; Capt,Cpt Captain; Lt,Lieut Lieutenant; Sgt Sergeant;
  Cpl Corporal; Pvt,Pte Private; Adm Admiral; Cmdr,Cdr Commander; Brig Brigadier; Asst Assistant; Assoc Associate`);

/** After a name. */
export const nameSuffix = table(`Jr,Jnr Junior; Sr,Snr Senior; Esq Esquire; Inc Incorporated; Ltd Limited;
  Corp Corporation; Co Company; Bros Brothers; Pty Proprietary; Assn Association; Univ University; Inst Institute`);

/** After a street's name. */
export const street = table(`St Street; Ave,Av Avenue; Blvd Boulevard; Rd Road; Dr Drive; Ln Lane; Ct Court; Pl Place;
  Sq Square; Ter,Terr Terrace; Cir Circle; Cres Crescent; Hwy Highway; Pkwy Parkway; Expy,Expwy Expressway; Fwy Freeway;
  Tpke Turnpike; Trl Trail; Plz Plaza; Gdns Gardens; Hts Heights; Pk Park; Ctr Center`);

/** Only before a number, as most are also words. */
export const beforeNumber =
  table(`no number; nos numbers; num,nr number; p,pg page; pp pages; ll lines; vol volume; vols volumes;
  ch,chap chapter; sec,sect section; art article; para paragraph; fig figure; figs figures; eq equation; ex example;
  op opus; pt part; ed edition; ep episode; ver version; rev revision; ref reference; ext extension; tel telephone;
  apt apartment; ste suite; rm room; fl floor; rte,rt route; hwy highway; c,ca circa; est established; b born; d died;
  min minimum; max maximum`);

export const afterOrdinal = table('ed edition; fl floor; c,cent century; div division');

/** With or without a stop, as they are no words. */
export const anywhere = table(`etc et cetera; vs versus; approx approximately; dept department; govt government;
  misc miscellaneous; bldg building; blvd boulevard; pkwy parkway; hwy highway; appt appointment; acct account;
  attn attention; avg average; qty quantity; amt amount; mgmt management; mgr manager; mfg manufacturing;
  intl international; natl national; incl including; excl excluding; pls,plz please; thx thanks; msg message;
  hrs hours; mins minutes; secs seconds; yrs years; wks weeks; lbs pounds; tbsp tablespoon; tsp teaspoon;
  pkg package; ltd limited; jr junior; mr mister; mrs missus; ok okay; aka A K A; asap A S A P; xmas Christmas;
  phd P H D; bsc B S C; msc M S C; ios I O S; mph miles per hour;
  eg for example; ie that is; ppl people; rgds regards; omg O M G; idk I D K; imo I M O; fyi F Y I; diy D I Y`);

/** Only with a stop. */
export const withStop = table(`cf compare; viz namely; esp especially; ibid ibid; al al; eds editors; ed edition;
  abbr abbreviation; conf conference; anon anonymous; ave avenue; dr doctor; prof professor; inc incorporated; corp corporation;
  est estimated; ft feet; oz ounces; lb pound; hr hour; yr year; wk week; sq square; vol volume; pp pages;
  orig originally; prev previous; ea each; doz dozen; apt apartment; rd road; mt mount; univ university`);

/** Of those, the ones that are also words, and so may well end a sentence. */
export const IS_ALSO_WORD =
  /^(?:apt|ed|al|anon|prof|ok|plz|pls|thx|xmas|ios|asap|mph|phd|ppl|rgds|omg|idk|imo|fyi|diy)$/;

/** Written with stops or slashes inside. */
export const compound =
  table(`e.g for example; i.e that is; a.k.a A K A; w/o without; w/ with; b/c because; c/o care of;
  n/a N A; a/c A C; i/o I O; and/or and or; o.k okay; int'l international; gov't government; dep't department;
  nat'l national; cont'd continued; ass'n association; ass't assistant`);
