import { Position } from "./position.js";
export { FeenError } from "./error.js";
export { Position };
export type Clocks = import("./arguments.js").Clocks;
export type Drawing = import("./arguments.js").Drawing;
export type Options = import("./arguments.js").Options;
export type Side = import("./arguments.js").Side;
export type Chess = import("./chess.js").Chess;
export type ErrorCode = import("./names.js").ErrorCode;
export type Notation = import("./names.js").Notation;
export type Note = import("./names.js").Note;
export type Reading = import("./position.js").Reading;
export type Setup = import("./position.js").Setup;
export type Noted<T = string> = {
    value: T;
    notes: Note[];
};
export type ChessReading = {
    chess: Chess;
    notation: Notation;
    clocks: Clocks | null;
    notes: Note[];
};
export declare const version: string;
/**
 * Reads strict FEEN. `read` takes any notation.
 * @param {string} text
 */
export declare function parse(text: string): Position;
/**
 * Throws a `FeenError` unless the text is FEEN.
 * @param {string} text
 */
export declare function validate(text: string): void;
/**
 * The notation that the text seems to be in, at a glance.
 * @param {string} text
 * @param {Options} [options]
 */
export declare function detect(text: string, options?: Options): Notation;
/**
 * Reads a position in any notation, which is detected unless `from` names it.
 * @param {string} text
 * @param {Options} [options]
 */
export declare function read(text: string, options?: Options): import("./position.js").Reading;
/**
 * Reads the position at the start of the text, and gives the index at which its last field ends.
 * @param {string} text
 * @param {Options} [options]
 * @returns {[reading: Reading, used: number]}
 */
export declare function readPrefix(text: string, options?: Options): [reading: Reading, used: number];
/**
 * `read`, `checkGame` and `getChess` in one call. The first finding is its error.
 * @param {string} text
 * @param {Options} [options]
 * @returns {ChessReading}
 */
export declare function readChess(text: string, options?: Options): ChessReading;
/**
 * The position in a notation.
 * @param {Position} position
 * @param {Notation | "bod"} to
 * @param {Options} [options]
 */
export declare function write(position: Position, to: Notation | "bod", options?: Options): Noted<string>;
/**
 * The text in another notation. One that is converted to its own keeps everything.
 * @param {string} text
 * @param {Notation | "bod"} [to]
 * @param {Options} [options]
 */
export declare function convert(text: string, to?: Notation | "bod", options?: Options): Noted<string>;
/**
 * The position as the bytes of a packed notation. Binary FEN takes its clocks and its variant from the options.
 * @param {Position} position
 * @param {Notation} to
 * @param {Options} [options]
 * @returns {Noted<Uint8Array>}
 */
export declare function pack(position: Position, to: Notation, options?: Options): Noted<Uint8Array>;
/**
 * Reads such bytes.
 * @param {Uint8Array} bytes
 * @param {Notation} from
 * @param {Options} [options]
 */
export declare function unpack(bytes: Uint8Array, from: Notation, options?: Options): import("./position.js").Reading;
/**
 * Turns near-FEEN into canonical FEEN. Each kind of repair is a note.
 * @param {string} text
 */
export declare function repair(text: string): Noted<string>;
/**
 * Everything that makes the position impossible in a game. The offsets are in its FEEN.
 * @param {Position} position
 * @param {string} game
 */
export declare function checkGame(position: Position, game: string): import("./error.js").FeenError[];
/**
 * Checks a text in any notation against the option `game`. The offsets are in the text.
 * @param {string} text
 * @param {Options} options
 */
export declare function checkText(text: string, options: Options): import("./error.js").FeenError[];
/**
 * A picture of a text as its own notation writes it, even if it has no FEEN equivalent.
 * @param {string} text
 * @param {Options & Drawing} [options]
 */
export declare function svg(text: string, options?: Options & Drawing): string;
