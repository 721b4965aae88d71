import { inflected, splitClitic } from '../morphology.js';
import type { Phones } from '../phones.js';
import { lookUp } from '../table.js';

/** Common words that differ between the accents in a way that no pattern foretells. */
const WORDS = `
advertisement AX0 D V ER1 T IH0 S M AX0 N T
aluminium AE2 L Y AX0 M IH1 N IY0 AX0 M
ballet B AE1 L EY0
buoy B OY1
cafe K AE1 F EY0
clerk K L AA1 K
derby D AA1 B IY0
from F R OH1 M
garage G AE1 R AA0 ZH
laboratory L AX0 B OH1 R AX0 T R IY0
leisure L EH1 ZH AX0
lever L IY1 V AX0
lieutenant L EH0 F T EH1 N AX0 N T
of OH1 V
oregano OH2 R IH0 G AA1 N OW0
privacy P R IH1 V AX0 S IY0
schedule SH EH1 D Y UW0 L
tomato T AX0 M AA1 T OW0
vase V AA1 Z
vitamin V IH1 T AX0 M IH0 N
was W OH1 Z
what W OH1 T
yoghurt Y OH1 G AX0 T
yogurt Y OH1 G AX0 T
zebra Z EH1 B R AX0
`;

function listed(spelling: string): Phones | undefined {
  return lookUp(WORDS, spelling)?.split(' ');
}

/** One of those words, or its plural, possessive or verb form. */
export function britishWord(spelling: string): Phones | undefined {
  const clitic = splitClitic(spelling);
  const host = clitic && listed(clitic.host);
  if (host) return clitic.attach(host);
  const isInflected = spelling.length > 4 && /([^e]s|[^r]ed|[^r]ing|[gls]es)$/.test(spelling);
  return (
    listed(spelling) ??
    (isInflected ? inflected(spelling, (stem) => (stem.length > 3 ? listed(stem) : undefined), 1) : undefined)
  );
}
