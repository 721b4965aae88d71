// gcin names each recording's folder in zhuyin, with the key that types its tone.

const INITIALS = 'ㄅb ㄆp ㄇm ㄈf ㄉd ㄊt ㄋn ㄌl ㄍg ㄎk ㄏh ㄐj ㄑq ㄒx ㄓzh ㄔch ㄕsh ㄖr ㄗz ㄘc ㄙs';
/** Each final as pinyin spells it after an initial, and on its own where that differs. */
const FINALS = `ㄚa ㄛo ㄜe ㄞai ㄟei ㄠao ㄡou ㄢan ㄣen ㄤang ㄥeng ㄦer
  ㄧi/yi ㄧㄚia/ya ㄧㄛio/yo ㄧㄝie/ye ㄧㄠiao/yao ㄧㄡiu/you ㄧㄢian/yan ㄧㄣin/yin ㄧㄤiang/yang ㄧㄥing/ying
  ㄨu/wu ㄨㄚua/wa ㄨㄛuo/wo ㄨㄞuai/wai ㄨㄟui/wei ㄨㄢuan/wan ㄨㄣun/wen ㄨㄤuang/wang ㄨㄥong/weng
  ㄩü/yu ㄩㄝüe/yue ㄩㄢüan/yuan ㄩㄣün/yun ㄩㄥiong/yong`;

function lookUp(table: string, zhuyin: string): string | undefined {
  const entry = table.split(/\s+/).find((candidate) => candidate.replace(/[a-zü/]+$/, '') === zhuyin);
  return entry?.slice(zhuyin.length);
}

/**
 * Numbered pinyin for a folder's name, or undefined if it is no syllable. Zhuyin leaves the first tone unmarked, and
 * gcin's 1 is the neutral tone: the takes without a digit are high and level, and those with 1 are short.
 */
export function pinyinOf(folder: string): string | undefined {
  const [, first, rest, digit] = /^([ㄅ-ㄙ]?)([ㄚ-ㄩ]*)([1-4]?)$/.exec(folder) ?? [];
  if (first === undefined) return undefined;
  const initial = lookUp(INITIALS, first) ?? '';
  const spellings = rest === '' && /^[zcsr]/.test(initial) ? ['i'] : lookUp(FINALS, rest)?.split('/');
  if (!spellings) return undefined;
  const spelling = initial ? initial + spellings[0] : spellings[spellings.length - 1];
  return spelling.replace(/^([jqx])ü/, '$1u') + ({ '': '1', '1': '5' }[digit] ?? digit);
}
