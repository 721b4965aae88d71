// Runs Flite's WebAssembly build. Usage: node speed-flite-wasi.js FLITE.wasm FOLDER ARGS...; FOLDER is all that it sees.
import { readFileSync } from 'node:fs';
import { WASI } from 'node:wasi';

const [wasm, folder, ...args] = process.argv.slice(2);
const wasi = new WASI({ version: 'preview1', args: ['flite', ...args], preopens: { '.': folder } });
const module = new WebAssembly.Module(readFileSync(wasm));
process.exitCode = wasi.start(new WebAssembly.Instance(module, { wasi_snapshot_preview1: wasi.wasiImport }));
