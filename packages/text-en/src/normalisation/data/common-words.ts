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
