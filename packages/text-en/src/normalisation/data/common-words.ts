import { wordSet } from '../tables.js';

/** In lower case. With a capital, one of these is far likelier to open a sentence than to be part of a name. */
export const isFunctionWord = wordSet(`a about after again all also although am an and another any are as at be because
  been before both but by can can't could did didn't do does don't during each even every everyone finally for from had
  has have he he's her here here's his how however i i'd i'll i'm i've if in instead into is it it's its just last later
  let let's many maybe me meanwhile more most much my neither never next no nobody none nor not nothing now of off on once
  only or other our out over perhaps please several shall she she's should since so some someone sometimes soon still
  such than thank thanks that that's the their them then there there's therefore these they they'll they're this those
  though through thus to today tomorrow too under unfortunately unless until up was we we'll we're we've were what what's
  when where whether which while who why will with without would yes yesterday yet you you'll you're your`);

/** Nouns that a letter or a numeral names one of: "plan B", "chapter IV". In lower case. */
export const isLabel =
  wordSet(`act annex appendix article book canto category chapter class column division episode exhibit
  figure form gate grade group item letter level mark model option page paragraph part phase plan plate point psalm row
  scene schedule season section series side stage step table team terminal tier title type unit version vitamin vol volume
  war wing zone bowl hepatitis key press`);

/** Names that monarchs, popes and heirs are numbered under. */
export const isRegnalName =
  wordSet(`Adrian Albert Alexander Alfonso Amenhotep Anne Antiochus Benedict Boniface Carl Carlos
  Casimir Catherine Charles Christian Clement Cleopatra Constantine Cyrus Darius David Edmund Edward Elizabeth Felipe
  Ferdinand Francis Franz Frederick Friedrich George Gregory Gustav Haakon Harald Harold Hassan Henri Henry Innocent Isabella
  Ivan James John Joseph Juan Julius Justinian Leo Leopold Louis Ludwig Margaret Margrethe Martin Mary Maximilian Mehmed
  Michael Mohammed Murad Napoleon Nicholas Olaf Otto Paul Pedro Peter Philip Pius Ptolemy Rama Rameses Ramesses Ramses
  Richard Robert Rudolf Selim Sixtus Stephen Suleiman Thomas Thutmose Urban Victor Wilhelm William Xerxes`);

/** Three capitals are initials unless they make an everyday word. The dictionary has too many rare ones to tell. */
export const isShortWord =
  wordSet(`ace add age ago aid aim air all and ant any ape app arc are arm art ash ask ate bad bag ban
  bar bat bay bed bee beg bet bid big bin bit bob bow box boy bug bus but buy bye cab can cap car cat cop cow cry cup cut dad
  dam day den did die dig dim dip dog dry dub due dug dye ear eat egg ego elf end era eve eye fan far fat fax fed fee few fig
  fit fix flu fly fog for fox fry fun fur gap gas gay gel gem get god got gum gun gut guy gym had ham has hat hay hen her hey
  him hip his hit hop hot how hub hug hut ice ill ink inn its jam jar jaw jet job joy key kid kit lab lag lap law lay leg let
  lid lie lip lit log lot low mad man map mat max may men met mid mix mob mom mop mud mug mum nap net new nod nor not now nut
  oak odd off oil old one opt our out owe owl own pad pan pay pen per pet pie pig pit pod pop pot pro pub put ran rap rat raw
  red rib rid rim rob rod row rub rug run sad saw say sea see set sex she shy sin sir sit six ski sky son spa spy sub sum sun
  tab tag tap tax tea ten the tie tin tip toe ton too top toy try tub two use van vet via war was wax way web wet why win won
  wow yay yep yes yet you zoo`);
