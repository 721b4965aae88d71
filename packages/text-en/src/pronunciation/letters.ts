import { withS } from './morphology.js';
import { type Accent, demote, type Phones } from './phones.js';
import { lookUp } from './table.js';

const NAMES = `
a EY1\nb B IY1\nc S IY1\nd D IY1\ne IY1\nf EH1 F\ng JH IY1\nh EY1 CH\ni AY1\nj JH EY1\nk K EY1\nl EH1 L\nm EH1 M
n EH1 N\no OW1\np P IY1\nq K Y UW1\nr AA1 R\ns EH1 S\nt T IY1\nu Y UW1\nv V IY1\nw D AH1 B AX0 L Y UW0\nx EH1 K S
y W AY1\nz Z IY1\n0 Z IH1 R OW0\n1 W AH1 N\n2 T UW1\n3 TH R IY1\n4 F AO1 R\n5 F AY1 V\n6 S IH1 K S\n7 S EH1 V AX0 N
8 EY1 T\n9 N AY1 N
`;
const BRITISH_NAMES = '\nr AA1\nz Z EH1 D\n0 Z IA1 R OW0\n4 F AO1\n';

/** Says each letter's name, with the main stress on the last. A final `'s` is the ending, not a letter. */
export function spell(spelling: string, accent: Accent): Phones {
  if (spelling.length > 2 && spelling.endsWith("'s")) return withS(spell(spelling.slice(0, -2), accent));
  const names = [...spelling].flatMap(
    (letter) => (accent === 'en-GB' ? lookUp(BRITISH_NAMES, letter) : undefined) ?? lookUp(NAMES, letter) ?? [],
  );
  return names.flatMap((name, index) => (index < names.length - 1 ? demote(name.split(' ')) : name.split(' ')));
}
