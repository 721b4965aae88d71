import { createRandom, predictAdditive, predictForest, trainQmt1, trainTree } from '@halfphone/learn';

// Each row is a vowel (one of 5) and the syllables left in its phrase (0 to 3). The last syllable is 60 ms longer.
const random = createRandom(1);
const rows = Array.from({ length: 2000 }, () => [Math.floor(5 * random()), Math.floor(4 * random())]);
const durations = rows.map(([vowel, left]) => 60 + 10 * vowel + (left === 0 ? 60 : 0) + 10 * (random() - 0.5));
const table = { ordered: [false, true], rows };

const [byTree] = predictForest(trainTree(table, durations), [2, 0]);
const [byQmt1] = predictAdditive(trainQmt1(table, durations), [2, 0]);
console.log(Math.round(byTree), Math.round(byQmt1)); // 140 140
