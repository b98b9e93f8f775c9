import type { ErrorCode, Notation } from "./names.js";
export type Side = "first" | "second";
export type Clocks = {
    halfmove: number;
    moveNumber: number;
};
export type Options = {
    /**
     * The notation to read, which is otherwise detected.
     */
    from?: Notation | "bod" | null;
    /**
     * A game's name, such as "shogi".
     */
    game?: string | null;
    /**
     * Styles that override the position's, the first player's first: "W/w".
     */
    styles?: string | null;
    /**
     * Names of pieces in Expanded FEEN, or FEN's `*`, each with its token: "foobar=K^".
     */
    pieces?: string | null;
    /**
     * The clocks to write, where the source has none that carry over.
     */
    clocks?: Clocks | null;
    /**
     * The player to move, for a text that does not say.
     */
    turn?: Side | null;
    /**
     * How FEN spells castling rights.
     */
    castling?: "xfen" | "shredder" | null;
    /**
     * When a FEN or the chess view keeps its en passant square.
     */
    enPassant?: "keep" | "xfen" | "legal" | null;
    /**
     * Findings that are no reason to refuse a position.
     */
    allow?: readonly ErrorCode[] | null;
    /**
     * Whether any note is an error.
     */
    exact?: boolean;
    /**
     * Whether a right that cannot be true is dropped, with a note.
     */
    lenient?: boolean;
};
export type Drawing = {
    /**
     * Whose pieces and square names to use.
     */
    game?: string | null;
    /**
     * Whether it is seen from the second player's side.
     */
    flip?: boolean;
    /**
     * Squares, by the names that the picture gives them.
     */
    highlight?: readonly string[];
    arrows?: readonly (readonly [from: string, to: string])[];
};
export type Speller = (name: string, value: unknown) => string;
/** @import { ErrorCode, Notation } from "./names.js" */
/** @typedef {"first" | "second"} Side */
/** @typedef {{ halfmove: number, moveNumber: number }} Clocks The move counters, which a position does not hold. */
/**
 * What a text or a position leaves open.
 * @typedef {object} Options
 * @property {Notation | "bod" | null} [from] The notation to read, which is otherwise detected.
 * @property {string | null} [game] A game's name, such as "shogi".
 * @property {string | null} [styles] Styles that override the position's, the first player's first: "W/w".
 * @property {string | null} [pieces] Names of pieces in Expanded FEEN, or FEN's `*`, each with its token: "foobar=K^".
 * @property {Clocks | null} [clocks] The clocks to write, where the source has none that carry over.
 * @property {Side | null} [turn] The player to move, for a text that does not say.
 * @property {"xfen" | "shredder" | null} [castling] How FEN spells castling rights.
 * @property {"keep" | "xfen" | "legal" | null} [enPassant] When a FEN or the chess view keeps its en passant square.
 * @property {readonly ErrorCode[] | null} [allow] Findings that are no reason to refuse a position.
 * @property {boolean} [exact] Whether any note is an error.
 * @property {boolean} [lenient] Whether a right that cannot be true is dropped, with a note.
 */
/**
 * @typedef {object} Drawing
 * @property {string | null} [game] Whose pieces and square names to use.
 * @property {boolean} [flip] Whether it is seen from the second player's side.
 * @property {readonly string[]} [highlight] Squares, by the names that the picture gives them.
 * @property {readonly (readonly [from: string, to: string])[]} [arrows]
 */
/** @typedef {(name: string, value: unknown) => string} Speller */
/**
 * @param {string} name
 * @param {string} wanted
 * @returns {never}
 */
export declare function wrong(name: string, wanted: string): never;
/**
 * @param {unknown} value
 * @returns {string}
 */
export declare const text: (value: unknown, name?: string) => string;
/**
 * A NUL would end it early, so it becomes a control that is refused.
 * @type {Speller}
 */
export declare function string(name: string, value: unknown): string;
/** @type {Speller} */
export declare const whole: Speller;
/** @type {Speller} */
export declare const optional: Speller;
/**
 * @param {string} name
 * @param {unknown} value
 * @param {number} [length]
 * @returns {unknown[]}
 */
export declare function array(name: string, value: unknown, length?: number): unknown[];
/**
 * @param {string} name
 * @param {unknown} value
 * @returns {Record<string, unknown>}
 */
export declare function object(name: string, value: unknown): Record<string, unknown>;
/**
 * @param {Speller} each
 * @returns {Speller}
 */
export declare const list: (each: Speller) => Speller;
/** @type {Record<string, Speller>} */
export declare const OPTIONS: Record<string, Speller>;
/** @type {Record<string, Speller>} */
export declare const DRAWING: Record<string, Speller>;
/**
 * A key whose value is null or undefined is as if it were not there.
 * @param {unknown} given
 */
export declare function options(given: unknown, known?: Record<string, Speller>): string;
