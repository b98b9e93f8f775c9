// What a TypeScript program may write, and what it may not.

import { convert, FeenError, pack, read, type Note, type Options } from "feen";

const options: Options = { game: "chess", clocks: { halfmove: 0, moveNumber: 1 } };
const { position } = read("8/8 / C/c");
export const notes: Note[] = convert("8/8 / C/c", "fen", options).notes;
export const bytes: Uint8Array = pack(position, "binary-fen").value;
export const picture: string = position.svg({ arrows: [["a1", "b1"]] });
export const isOrder = (error: unknown): boolean => error instanceof FeenError && error.code === "hand-order";

// @ts-expect-error There is no such notation.
convert("", "epd");
// @ts-expect-error There is no such note.
notes.includes("clock-dropped");
// @ts-expect-error There is no such code.
export const isOther = (error: FeenError): boolean => error.code === "hand-ordre";
