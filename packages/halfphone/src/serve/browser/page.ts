import { mountPlayground } from '@halfphone/playground';

await mountPlayground(document.querySelector('main') ?? document.body, new Worker('worker.js', { type: 'module' }));
