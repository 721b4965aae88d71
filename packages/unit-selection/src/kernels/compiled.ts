// Generated from assembly/kernels.ts by tools/build-wasm.ts. Do not edit.
const BASE64 =
  'AGFzbQEAAAABIwNgBH9/f38AYA5/f39/f39/f39/f398fABgBn9/f39/fAF8Ag8BA2VudgZtZW1vcnkCAAADBQQBAAACB0UFCmludGVybGVhdmUAAgpyb3VnaENvc3RzAAAMa2VlcENoZWFwZXN0AAEPZW52ZWxvcGVTcXVhcmVzAAMGbWVtb3J5AgAKzAcE2QMDA38CewJ8RDMzMzMzM+M/RJqZmZmZmck/IAZFIgYbIRNEmpmZmZmZyT9EMzMzMzMz4z8gBhshFCAM/RQgDf0iASERA0AgAiAOSwRAIA5BAnQiBiADaiAAIAEgBmooAgBBAXZBBHRqKAIANgIAIA5BAWohDgwBCwsDQCACIA9LBED9DAAAAAAAAAhAAAAAAAAAFED9DAAAAAAAAAAAAAAAAAAAAAAgACABIA9BAnQiDmooAgAiEEEBdkEEdGoiBi8BCCAGLwEKav0cACAGIBBBAXFBAXRqLwEM/RwB/f4BIhIgEf3xAf3sAf3yASASIBH98AH98wH9DAAAAAAAAPB/AAAAAAAA8D/99gEhEiADIA5qIBMgBCAGLQAAQQJ0aioCALuiIBQgBSAGLQABQQJ0aioCALuioEIAIAYtAAIgB0etfUKAgICAgICA8D+Dv6BCACAGLQADIAhHrX1C5syZs+bMmfM/g7+gQgAgBi0ABCAJR619QrPmzJmz5szpP4O/oEIAIAYvAQYgCketfUKas+bMmbPm3D+Dv6BEAAAAAAAAAAAgEv0hACALG6BEAAAAAAAAAAAgEv0hASANRAAAAAAAAAAAYRugtjgCACAPQQFqIQ8MAQsLC8oBAgR/AX1BASEFA0AgASAFSwRAIAVBAnQiBCACaioCACEIIAAgBGooAgAhBiADIAVNBH8gCCACIANBAnRqQQRrKgIAXQVBAQsEQCAFIANBAWsiBCAEIAVLG0ECdCEEA0AgBEEASgR/IAIgBGpBBGsqAgAgCF4FQQALBEAgAiAEaiIHIAdBBGsqAgA4AgAgACAEaiIHIAdBBGsoAgA2AgAgBEEEayEEDAELCyACIARqIAg4AgAgACAEaiAGNgIACyAFQQFqIQUMAQsLC2kBAX8DQCACIARLBEAgAUEBRgRAIAMgBEEEdGogACAEai0AADoAAAUgAUECRgRAIAMgBEEEdGogACAEQQF0ai8BADsBAAUgAyAEQQR0aiAAIARBAnRqKAIANgIACwsgBEEBaiEEDAELCwu4AQICewJ/A0AgCCACQQJ0SQRAIAAgCGr9XQMA/V8gASAIav1dAwD9X/3xAf0MAAAAAAAAAAAAAAAAAADwPyAF/SIA/fIBIgYgBv3yASEGIAhBCGohCQNAIAkgCCAEQQJ0akkEQCAGIAAgCWr9XQMA/V8gASAJav1dAwD9X/3xASIGIAb98gH98AEhBiAJQQhqIQkMAQsLIAcgBv3wASEHIAggA0ECdGohCAwBCwsgB/0hACAH/SEBoAs=';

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
