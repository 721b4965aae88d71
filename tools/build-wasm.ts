// Compiles AssemblyScript to WebAssembly with SIMD and writes the bytes into a TypeScript module, which is committed,
// so that packages load no file at run time and build with tsc alone.
// Usage: tsx tools/build-wasm.ts SOURCE.ts OUTPUT.ts [--check]
import { readFile, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import asc from 'assemblyscript/asc';

const FLAGS = [
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--use',
  'abort=',
  '--importMemory',
  '--noAssert',
  '-O3',
  '--outFile',
  'out.wasm',
];

async function compile(source: string): Promise<Uint8Array> {
  let bytes: Uint8Array | undefined;
  const { error, stderr } = await asc.main([source, ...FLAGS], {
    writeFile: (_name, contents) => {
      if (typeof contents !== 'string') bytes = contents;
    },
  });
  if (error || !bytes) throw new Error(`${source} does not compile:\n${stderr.toString()}`);
  return bytes;
}

function moduleText(source: string, bytes: Uint8Array): string {
  return `// Generated from assembly/${basename(source)} by tools/build-wasm.ts. Do not edit.
const BASE64 =
  '${Buffer.from(bytes).toString('base64')}';

/**
 * A new instance's exports, or nothing where WebAssembly with SIMD is missing or forbidden. Its memory has its full
 * size from the start: growing it detaches a buffer, and from then on V8 checks every typed array in the process.
 */
export function instantiate(memoryBytes: number): WebAssembly.Exports | undefined {
  try {
    const text = atob(BASE64);
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    const memory = new WebAssembly.Memory({ initial: Math.ceil(memoryBytes / 65_536) });
    return new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { memory } }).exports;
  } catch {
    return undefined;
  }
}
`;
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { check: { type: 'boolean' } } });
const [source, output] = positionals;
if (positionals.length !== 2) {
  console.error('Usage: tsx tools/build-wasm.ts SOURCE.ts OUTPUT.ts [--check]');
  process.exit(2);
}
const text = moduleText(source, await compile(source));
if (!values.check) await writeFile(output, text);
else if ((await readFile(output, 'utf8')) !== text) {
  console.error(`${output} is out of date. Run this command again without --check.`);
  process.exit(1);
}
