// `src/main.rs` writes it when the site is built.

export const GRAMMARS: import("./types.d.ts").Grammars;
export const NOTES: Record<string, string>;
