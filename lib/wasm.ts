// Adds the WebAssembly back end in browsers and bundles. It exports nothing: write
// `import 'pelorus/wasm'` before the first call. Node loads that back end by itself when needed.
import { inflateSync } from 'fflate/browser';
import { WASM } from './generated/wasm.js';
import { addWasm, wasmEngine } from './runtime/index.js';

addWasm(() => wasmEngine(WASM, inflateSync));
