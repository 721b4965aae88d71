// Generated from assembly/kernels.ts by tools/build-wasm.ts. Do not edit.
const BASE64 =
  'AGFzbQEAAAABLQRgDX9/f39/f39/f39/fHwAYAR/f39/AGAGf39/f398AXxgCH9/f39/f39/AAIPAQNlbnYGbWVtb3J5AgAAAwUEAAECAwYpCH8BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAsHPwUEYmluZAADCnJvdWdoQ29zdHMAAAxrZWVwQ2hlYXBlc3QAAQ9lbnZlbG9wZVNxdWFyZXMAAgZtZW1vcnkCAAqgBgT0AgIEfwR8RDMzMzMzM+M/RJqZmZmZmck/IAVFIgUbIRNEmpmZmZmZyT9EMzMzMzMz4z8gBRshFANAIAEgDUsEQCMGIAAgDUECdCIQaigCACIFQQF2Ig9BAnRqIg4vAQAgDi8BAmq3IREjByAFQQF0ai8BALchEiACIBBqIBMgAyMAIA9qLQAAQQJ0aioCALuiIBQgBCMBIA9qLQAAQQJ0aioCALuioCMCIA9qLQAAIAZHt0QAAAAAAADgP6KgIwMgD2otAAAgB0e3RGZmZmZmZuY/oqAjBCAPai0AACAIR7dEMzMzMzMz0z+ioCMFIA9BAXRqLwEAIAlHt0SamZmZmZm5P6KgIAoEfEQAAAAAAAAAAAUgESALoZlEAAAAAAAACECiIBEgC6CjC6AgDEQAAAAAAAAAAGEEfEQAAAAAAAAAAAUgEiAMoZlEAAAAAAAAFECiIBIgDKCjRAAAAAAAAPA/pAugtjgCACANQQFqIQ0MAQsLC8oBAgR/AX1BASEFA0AgASAFSwRAIAVBAnQiBCACaioCACEIIAAgBGooAgAhBiADIAVNBH8gCCACIANBAnRqQQRrKgIAXQVBAQsEQCAFIANBAWsiBCAEIAVLG0ECdCEEA0AgBEEASgR/IAIgBGpBBGsqAgAgCF4FQQALBEAgAiAEaiIHIAdBBGsqAgA4AgAgACAEaiIHIAdBBGsoAgA2AgAgBEEEayEEDAELCyACIARqIAg4AgAgACAEaiAGNgIACyAFQQFqIQUMAQsLC7gBAgJ7An8DQCAIIAJBAnRJBEAgACAIav1dAwD9XyABIAhq/V0DAP1f/fEB/QwAAAAAAAAAAAAAAAAAAPA/IAX9IgD98gEiBiAG/fIBIQYgCEEIaiEJA0AgCSAIIARBAnRqSQRAIAYgACAJav1dAwD9XyABIAlq/V0DAP1f/fEBIgYgBv3yAf3wASEGIAlBCGohCQwBCwsgByAG/fABIQcgCCADQQJ0aiEIDAELCyAH/SEAIAf9IQGgCyIAIAAkACABJAEgAiQCIAMkAyAEJAQgBSQFIAYkBiAHJAcL';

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
