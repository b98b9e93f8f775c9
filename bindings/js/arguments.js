// Checks the type of each argument, and spells it for a request.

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
export function wrong(name, wanted) {
  throw new TypeError(`\`${name}\` must be ${wanted}`);
}

/**
 * @param {unknown} value
 * @returns {string}
 */
export const text = (value, name = "text") => (typeof value === "string" ? value : wrong(name, "a string"));

/**
 * A NUL would end it early, so it becomes a control that is refused.
 * @type {Speller}
 */
export function string(name, value) {
  const own = text(value, name);
  return `${name}\0${own.includes("\0") ? own.replaceAll("\0", "\x1a") : own}\0`;
}

/** @type {Speller} */
export const whole = (name, value) => `${name}\0${Number.isInteger(value) ? value : wrong(name, "a whole number")}\0`;

/** @type {Speller} */
const flag = (name, value) => `${name}\0${typeof value === "boolean" ? value : wrong(name, "true or false")}\0`;

/** @type {Speller} */
export const optional = (name, value) => (value === undefined || value === null ? "" : string(name, value));

/**
 * @param {string} name
 * @param {unknown} value
 * @param {number} [length]
 * @returns {unknown[]}
 */
export function array(name, value, length) {
  if (length === undefined) return Array.isArray(value) ? Array.from(value) : wrong(name, "an array");
  return Array.isArray(value) && value.length === length ? Array.from(value) : wrong(name, `an array of ${length}`);
}

/**
 * @param {string} name
 * @param {unknown} value
 * @returns {Record<string, unknown>}
 */
export function object(name, value) {
  const isOne = typeof value === "object" && value !== null && !(Symbol.iterator in value);
  return isOne ? /** @type {Record<string, unknown>} */ (value) : wrong(name, "an object");
}

/** @type {Speller} */
function clocks(name, value) {
  const { halfmove, moveNumber } = object(name, value);
  return string(name, [halfmove, moveNumber].every(Number.isInteger) ? `${halfmove} ${moveNumber}` : wrong(name, "two whole numbers"));
}

/** @type {Speller} */
function arrow(name, value) {
  const [tail, head] = array(`${name}[…]`, value, 2).map((square) => text(square, name));
  return string("tail", tail) + string("head", head);
}

/**
 * @param {Speller} each
 * @returns {Speller}
 */
export const list = (each) => (name, value) => array(name, value).map((item) => each(name, item)).join("");

/** @type {Record<string, Speller>} */
export const OPTIONS = {
  from: string,
  game: string,
  styles: string,
  pieces: string,
  turn: string,
  castling: string,
  enPassant: string,
  allow: list(string),
  clocks,
  exact: flag,
  lenient: flag,
};

/** @type {Record<string, Speller>} */
export const DRAWING = { game: string, flip: flag, highlight: list(string), arrows: list(arrow) };

/**
 * A key whose value is null or undefined is as if it were not there.
 * @param {unknown} given
 */
export function options(given, known = OPTIONS) {
  if (given === undefined || given === null) return "";
  const all = object("options", given);
  let spelled = "";
  for (const name in all) {
    if (!Object.hasOwn(known, name)) throw new TypeError(`\`${name}\` is not one of the options: ${Object.keys(known).join(", ")}`);
    const value = all[name];
    if (value !== undefined && value !== null) spelled += known[name](name, value);
  }
  return spelled;
}
