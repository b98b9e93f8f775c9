// Reads, checks, writes and converts board-game positions.

import { DRAWING, OPTIONS, options as spelled, string, text as checked, wrong } from "./arguments.js";
import { receivedChess } from "./chess.js";
import { call, errors } from "./library.js";
import { feenOf, Position, receivedClocks, receivedReading } from "./position.js";

export { FeenError } from "./error.js";
export { Position };

/** @typedef {import("./arguments.js").Clocks} Clocks */
/** @typedef {import("./arguments.js").Drawing} Drawing */
/** @typedef {import("./arguments.js").Options} Options */
/** @typedef {import("./arguments.js").Side} Side */
/** @typedef {import("./chess.js").Chess} Chess */
/** @typedef {import("./names.js").ErrorCode} ErrorCode */
/** @typedef {import("./names.js").Notation} Notation */
/** @typedef {import("./names.js").Note} Note */
/** @typedef {import("./position.js").Reading} Reading */
/** @typedef {import("./position.js").Setup} Setup */

/**
 * A result, with what was lost, assumed or repaired on the way to it.
 * @template [T=string]
 * @typedef {{ value: T, notes: Note[] }} Noted
 */

/** @typedef {{ chess: Chess, notation: Notation, clocks: Clocks | null, notes: Note[] }} ChessReading */

/**
 * @param {string[]} fields
 * @returns {Noted}
 */
const noted = (fields) => ({ value: fields[0], notes: /** @type {Note[]} */ (fields.slice(1)) });

export const version = call("version", "", "")[0];

/**
 * Reads strict FEEN. `read` takes any notation.
 * @param {string} text
 */
export function parse(text) {
  return new Position(text);
}

/**
 * Throws a `FeenError` unless the text is FEEN.
 * @param {string} text
 */
export function validate(text) {
  call("validate", "", checked(text));
}

/**
 * The notation that the text seems to be in, at a glance.
 * @param {string} text
 * @param {Options} [options]
 */
export function detect(text, options) {
  return /** @type {Notation} */ (call("detect", spelled(options), checked(text))[0]);
}

/**
 * Reads a position in any notation, which is detected unless `from` names it.
 * @param {string} text
 * @param {Options} [options]
 */
export function read(text, options) {
  return receivedReading(call("read", spelled(options), checked(text)));
}

/**
 * Reads the position at the start of the text, and gives the index at which its last field ends.
 * @param {string} text
 * @param {Options} [options]
 * @returns {[reading: Reading, used: number]}
 */
export function readPrefix(text, options) {
  const [used, ...reading] = call("readPrefix", spelled(options), checked(text));
  return [receivedReading(reading), +used];
}

/**
 * `read`, `checkGame` and `getChess` in one call. The first finding is its error.
 * @param {string} text
 * @param {Options} [options]
 * @returns {ChessReading}
 */
export function readChess(text, options) {
  const fields = call("readChess", spelled(options), checked(text));
  const [notation, notes] = /** @type {[Notation, Note[]]} */ ([fields[2], fields.slice(5)]);
  return { chess: receivedChess(fields), notation, clocks: receivedClocks(fields[3], fields[4]), notes };
}

/**
 * The position in a notation.
 * @param {Position} position
 * @param {Notation | "bod"} to
 * @param {Options} [options]
 */
export function write(position, to, options) {
  return noted(call("write", string("to", to) + spelled(options), feenOf(position)));
}

/**
 * The text in another notation. One that is converted to its own keeps everything.
 * @param {string} text
 * @param {Notation | "bod"} [to]
 * @param {Options} [options]
 */
export function convert(text, to = "feen", options) {
  return noted(call("convert", string("to", to) + spelled(options), checked(text)));
}

/**
 * The position as the bytes of a packed notation. Binary FEN takes its clocks and its variant from the options.
 * @param {Position} position
 * @param {Notation} to
 * @param {Options} [options]
 * @returns {Noted<Uint8Array>}
 */
export function pack(position, to, options) {
  const { value, notes } = noted(call("pack", string("to", to) + spelled(options), feenOf(position)));
  return { value: Uint8Array.from(value.match(/../g) ?? [], (digits) => parseInt(digits, 16)), notes };
}

/**
 * Reads such bytes.
 * @param {Uint8Array} bytes
 * @param {Notation} from
 * @param {Options} [options]
 */
export function unpack(bytes, from, options) {
  // One from another realm, as a test runner may have, is no instance of ours.
  const isOne = ArrayBuffer.isView(bytes) && bytes[Symbol.toStringTag] === "Uint8Array";
  return receivedReading(call("unpack", string("from", from) + spelled(options), isOne ? bytes : wrong("bytes", "a Uint8Array")));
}

/**
 * Turns near-FEEN into canonical FEEN. Each kind of repair is a note.
 * @param {string} text
 */
export function repair(text) {
  return noted(call("repair", "", checked(text)));
}

/**
 * Everything that makes the position impossible in a game. The offsets are in its FEEN.
 * @param {Position} position
 * @param {string} game
 */
export function checkGame(position, game) {
  return errors(call("checkGame", string("game", game), feenOf(position)));
}

/**
 * Checks a text in any notation against the option `game`. The offsets are in the text.
 * @param {string} text
 * @param {Options} options
 */
export function checkText(text, options) {
  return errors(call("checkText", spelled(options), checked(text)));
}

/**
 * A picture of a text as its own notation writes it, even if it has no FEEN equivalent.
 * @param {string} text
 * @param {Options & Drawing} [options]
 */
export function svg(text, options) {
  return call("drawText", spelled(options, { ...OPTIONS, ...DRAWING }), checked(text))[0];
}
