// Generated from assembly/kernels.ts by tools/build-wasm.ts. Do not edit.
const BASE64 =
  'AGFzbQEAAAABGQNgBX9/f39/AGADf39/AX9gBn98f39/fwACDwEDZW52Bm1lbW9yeQIAAAMEAwABAgctBAloYXNoV29yZHMAAQtkZWNvZGVCbG9jawACBnVucGFjawAABm1lbW9yeQIACrkFA1ABAn8DQCABIAVLBEAgBUECdCIGIARqIAAgBWr9XAIA/YcB/acB/foBIAIgBmr9AAQA/eYBIAMgBmr9AAQA/eQB/QsEACAFQQRqIQUMAQsLCzYAIAAgAUECdGohAQNAIAAgAUkEQCAAKAIAIAJBDXdzQbHz3fF5bCECIABBBGohAAwBCwsgAguuBAIFfwR8A0AgB0EMSARAIAIgACAHai0AAUEDdGorAwAhDkEAIQggB0EBayEGA0AgBiAITgRAIAMgCEEDdGoiCSsDACEMIAkgDCAOIAMgBkEDdGoiCSsDACINoqE5AwAgCSANIA4gDKKhOQMAIAhBAWohCCAGQQFrIQYMAQsLIAMgB0EDdGogDjkDACAHQQFqIQcMAQsLQegAIQdBgAIhAkEAIQgDQCAIQYAESARAIAAgB0EDdWooAgAiBkEId0H/gfwHcSAGQQh4QYD+g3hxciAHQQdxdCIGZyIKQQxJBH9BAUEgIAJBBXVnayIJdEEBayAGQR8gCmsgCWt2cSAKIAl0ciEGIAcgCkEBaiAJamoFIAAgB0EMaiIGQQN1aigCACIJQQh3Qf+B/AdxIAlBCHhBgP6DeHFyIAZBB3F0QQx2IQYgB0EgagshByACQYAgIAYgBkGAIE4bQQF0IAJBA3VraiECIAMrA1ggBCAIQQN0aiIJKwMAoiADKwNQIAkrAwiioCADKwNIIAkrAxCioCADKwNAIAkrAxiioCADKwM4IAkrAyCiIAMrAzAgCSsDKKKgIAMrAyggCSsDMKKgIAMrAyAgCSsDOKKgoCADKwMYIAkrA0CioCADKwMQIAkrA0iioCADKwMIIAkrA1CioCADKwMAIAuioEEAIAZBAXFrIAZBAXVztyABoqAhCyAJIAs5A2AgBSAIQQJ0aiALtjgCACAIQQFqIQgMAQsLCw==';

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
