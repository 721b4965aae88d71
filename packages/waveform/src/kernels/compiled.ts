// Generated from assembly/kernels.ts by tools/build-wasm.ts. Do not edit.
const BASE64 =
  'AGFzbQEAAAABDQJgA39/fwBgAn9/AX0CDwEDZW52Bm1lbW9yeQIAAAMEAwABAAchBANhZGQAAgRwZWFrAAEHdG9QY20xNgAABm1lbW9yeQIACpsCA3YCAX8CewNAIAMgAUEBdEkEQCACIANqIAAgA0EBdGr9AAQA/QwAAABHAAAARwAAAEcAAABH/eYBIgT9aCIF/fgBIAQgBf3lAf0MAAAAPwAAAD8AAAA/AAAAP/1G/bEBIgQgBP2FAf1bAwAAIANBCGohAwwBCwsLaQIBewF/A0AgAyABQQJ0SQRAIAIgACADav0ABAD94AH9uAEhAiADQRBqIQMMAQsLIAIgAiAC/Q0ICQoLDA0ODwABAgMEBQYH/bgBIgIgAiAC/Q0EBQYHAAECAwwNDg8ICQoL/bgB/R8ACzgBAn8DQCADIAJBAnRJBEAgACADaiIEIAT9AAQAIAEgA2r9AAQA/eQB/QsEACADQRBqIQMMAQsLCw==';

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
