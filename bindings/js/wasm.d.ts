/** The compiled library, in Base64. `build.js` writes it. */
export const WASM: string;
