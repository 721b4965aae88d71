import { loadMandarin } from '@halfphone/text-zh';

const mandarin = await loadMandarin();
const words = mandarin.analyze('行长说，2个女儿在玩儿。');
console.log(mandarin.formatPhones(mandarin.pronounce(words)));
// hang2 zhang3 shuo1 liang3 ge4 nü3 er2 zai4 wanr2
