// The compiled module, as native/targets/wasm.cc exports it.

export interface PackedModule {
  readonly version: 1;
  /** A hash of the C++ that it was made from. */
  readonly sources: string;
  /** Deflated, in base 64. The build empties it if the C++ has changed since. */
  readonly bytes: string;
}

export type Inflate = (deflated: Uint8Array) => Uint8Array;

/** Addresses are in bytes. */
export interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly stageAddress: () => number;
  readonly columnsAddress: () => number;
  readonly tablesAddress: () => number;
  readonly kernelName: (index: number) => number;
  readonly parameterCount: (index: number) => number;
  readonly runStaged: (tableStart: number, tableLength: number) => number;
  readonly runColumns: (
    index: number,
    rows: number,
    input: number,
    output: number,
    end: number,
    tableStart: number,
    tableLength: number,
  ) => number;
}

/** As much as is used of a global that Node's types leave to the DOM's. */
interface WebAssemblyApi {
  readonly Module: new (bytes: Uint8Array) => object;
  readonly Instance: new (module: object) => { readonly exports: Exports };
}

function decode(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Or the reason that it cannot be had. Engines compile each function when it is first called. */
export function instantiate({ bytes }: PackedModule, inflate: Inflate): Exports | string {
  if (!bytes) return 'its module is older than the C++: run `npm run wasm`';
  const { WebAssembly } = globalThis as unknown as { WebAssembly?: WebAssemblyApi };
  if (!WebAssembly) return 'there is no WebAssembly here';
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(inflate(decode(bytes)))).exports;
  } catch (error) {
    return `WebAssembly did not compile: ${error instanceof Error ? error.message : String(error)}`;
  }
}

export function textAt({ memory }: Exports, address: number): string {
  const bytes = new Uint8Array(memory.buffer, address);
  return String.fromCharCode(...bytes.subarray(0, bytes.indexOf(0)));
}
