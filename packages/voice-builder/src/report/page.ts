import { type Content, html } from './html.js';

const STYLE = `
:root { color-scheme: light dark; --line: #8885; --bad: #d23b3b; --few: #b8860b }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 66rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word }
h2 { margin-top: 2.5rem; border-bottom: 1px solid var(--line) }
nav { display: flex; flex-wrap: wrap; gap: 0 1.2rem }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; vertical-align: top; padding: .3rem .8rem .3rem 0; border-bottom: 1px solid var(--line) }
td:last-child { overflow-wrap: anywhere }
summary { cursor: pointer; padding: .4rem 0 }
figure { margin: 1.5rem 0 }
audio { height: 2.2rem; margin-top: .3rem; max-width: 100% }
section, .scroll { overflow-x: auto }
.number { text-align: right; font-variant-numeric: tabular-nums }
.tiles { display: grid; grid-template-columns: repeat(auto-fill, minmax(6.2rem, 1fr)); gap: .3rem; padding: 0 }
.tiles li { display: flex; justify-content: space-between; padding: .1rem .5rem; border: 1px solid var(--line); border-radius: 4px }
.tiles .few { background: #f5b80033; border-color: var(--few) }
.tiles .none { background: #ff000033; border-color: var(--bad) }
.bad { color: var(--bad) } .quiet { opacity: .7 }
svg { display: block } g { cursor: pointer }
rect { fill: transparent; stroke: #888 } g:hover rect { fill: #2a7de133 } .unused rect { fill: #ff000044 }
path { stroke: #2a7de1 } text { fill: currentColor; text-anchor: middle; font-size: 13px } .row0 { font-size: 9px }
`;

/** Plays the clicked word or phone. Web Audio stops on the sample; an audio element would run on into the next. */
const SCRIPT = `
let context;
addEventListener('click', async ({ target }) => {
  const box = target.closest('g[data-from]');
  if (!box) return;
  context ??= new AudioContext();
  const file = await fetch(box.closest('figure').querySelector('audio').src);
  const source = new AudioBufferSourceNode(context, { buffer: await context.decodeAudioData(await file.arrayBuffer()) });
  source.connect(context.destination);
  const from = Math.max(0, box.dataset.from);
  source.start(0, from, box.dataset.to - from);
});
`;

/** One page that needs no other file. Sections without content are left out. */
export function page(title: string, lead: Content, sections: Readonly<Record<string, Content>>): string {
  const shown = Object.entries(sections).filter(([, content]) => content);
  const anchor = (heading: string): string => heading.toLowerCase().replaceAll(' ', '-');
  return html`<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title><style>${{ markup: STYLE }}</style>
<h1>${title}</h1>${lead}
<nav>${shown.map(([heading]) => html`<a href="#${anchor(heading)}">${heading}</a>`)}</nav>
${shown.map(([heading, content]) => html`<section id="${anchor(heading)}"><h2>${heading}</h2>\n${content}</section>\n`)}
<script>${{ markup: SCRIPT }}</script></html>
`.markup;
}
