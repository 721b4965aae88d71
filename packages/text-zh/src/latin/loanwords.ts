// How Mandarin speakers say the Latin letters, and the English words that are commonest in Chinese text.
import { lazy } from '@halfphone/io';
import { fromNumbered, type Pinyin } from '../pinyin/syllable.js';

const LETTERS =
  'ei1,bi4,sei1,di4,yi4,ai2 fu5,ji4,ei2 chi5,ai4,zhei4,kei4,ai2 lou5,ai2 mu5,en1,ou1,pi4,kiu4,a4 er5,ai2 si5,ti4,you1,wei1,' +
  'da2 bu5 liu5,ai2 ke5 si5,wai4,zei4';

const WORDS = `
android an1 zhuo2 yi5 de5,app ai4 pu5,apple ai1 pou5,at ai4 te5,baby bei3 bi2,book bu4 ke5,bug ba4 ge5,bye bai2,
chrome ke5 rou4 mu5,com kang4 mu5,cool ku4,email yi1 mei4 ou5,excel yi5 ke5 sai4 ou5,facebook fei1 si5 bu4 ke5,
github gi1 te5 ha4 bu5,good gu4 de5,google gu1 gou5,happy hai1 pi5,hello ha1 lou2,hi hai4,ipad ai4 pai4 de5,
iphone ai4 feng4,ipod ai4 pao4 de5,java jia1 wa5,linux li1 niu5 ke5 si5,live lai4 fu5,logo lou1 gou5,love la4 fu5,
mac mai4 ke5,max mai4 ke5 si5,mini mi1 ni5,nasa na1 sa5,net nai4 te5,nike nai4 ki5,of ao4 fu5,offer ao1 fe5,
office ao1 fei5 si5,ok ou1 kei4,one wan4,party pa1 ti5,phone feng4,plus pu5 la4 si5,pro pu5 rou4,python pai1 sen5,
sim xin1 mu5,sorry sao1 rui5,the ze5,to tu1,two tu4,video wei1 di5 ou5,watch wo4 chi5,web wai4 bu5,wechat wei1 chai4 te5,
wifi wai1 fai4,windows wen1 dou5 si5,word wo4 de5,world wo4 er5 de5,you you4,youtube you1 tiu4 bu5`;

function syllables(numbered: string): Pinyin[] {
  return numbered.split(' ').map(fromNumbered);
}

const words = lazy(() => {
  const entries = WORDS.split(',').map((entry) => entry.trim().split(/ (.*)/));
  return new Map(entries.map(([word, pinyin]) => [word, pinyin]));
});

export function loanword(letters: string): Pinyin[] | undefined {
  const pinyin = words().get(letters.toLowerCase());
  return pinyin ? syllables(pinyin) : undefined;
}

/** `letters` are A to Z in either case. */
export function spellLetters(letters: string): Pinyin[] {
  const names = LETTERS.split(',');
  return [...letters.toUpperCase()].flatMap((letter) => syllables(names[letter.charCodeAt(0) - 65]));
}
