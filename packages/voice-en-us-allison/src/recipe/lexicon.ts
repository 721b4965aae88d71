/** Words that the front end would guess, or say in another way than these prompts mean them. */
export const LEXICON: Readonly<Record<string, string>> = {
  caret: 'K EH1 R AH0 T',
  close: 'K L OW1 Z',
  digium: 'D IH1 JH IY0 AH0 M',
  lima: 'L IY1 M AH0',
  prepend: 'P R IY0 P EH1 N D',
  record: 'R IH0 K AO1 R D',
  reenter: 'R IY0 EH1 N T ER0',
};
