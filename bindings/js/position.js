import { array, DRAWING, list, object, optional, options, string, text, whole, wrong } from "./arguments.js";
import { receivedChess, spelledChess } from "./chess.js";
import { call, groups } from "./library.js";

/** @import { Clocks, Drawing, Options, Side } from "./arguments.js" */
/** @import { Chess } from "./chess.js" */
/** @import { Notation, Note } from "./names.js" */

/**
 * A position, with what else its text had to say.
 * @typedef {object} Reading
 * @property {Position} position
 * @property {Notation} notation
 * @property {string | null} game The one that was named, or that the notation took it for.
 * @property {Clocks | null} clocks
 * @property {Note[]} notes What was lost or assumed.
 */

/**
 * Give `sizes` for a regular shape, or `segments` for any.
 * @typedef {object} Setup
 * @property {readonly number[]} [sizes]
 * @property {readonly (readonly [length: number, separator: number])[]} [segments]
 * @property {readonly (string | null)[]} [squares]
 * @property {Record<string, number>} [firstHand]
 * @property {Record<string, number>} [secondHand]
 * @property {string} [firstStyle]
 * @property {string} [secondStyle]
 * @property {Side} [turn]
 */

/** A position is its FEEN. It is under a symbol and not private, so that a deep comparison sees it. */
const FEEN = Symbol("FEEN");

/** @param {unknown} position */
export const feenOf = (position) => (position instanceof Position ? Reflect.get(position, FEEN) : wrong("position", "a Position"));

/**
 * @param {string} feen It has come from the library.
 * @returns {Position}
 */
function adopt(feen) {
  const position = Object.create(Position.prototype);
  position[FEEN] = feen;
  return position;
}

/**
 * @param {Position} position
 * @param {string} name
 */
const ask = (position, name, named = "") => call(name, named, feenOf(position));

/**
 * @param {Position} position
 * @param {string} name
 * @param {string} named
 */
function edit(position, name, named) {
  const [feen, ...notes] = ask(position, name, named);
  Object.assign(position, adopt(feen));
  return /** @type {Note[]} */ (notes);
}

/**
 * @param {number | string} square
 * @param {string | null | undefined} game
 */
const place = (square, game) => (typeof square === "string" ? string("name", square) : whole("index", square)) + optional("game", game);

/**
 * @param {string} halfmove
 * @param {string} moveNumber
 */
export const receivedClocks = (halfmove, moveNumber) => (halfmove ? { halfmove: +halfmove, moveNumber: +moveNumber } : null);

/**
 * @param {string[]} fields
 * @returns {Reading}
 */
export const receivedReading = (fields) => ({
  position: adopt(fields[0]),
  notation: /** @type {Notation} */ (fields[1]),
  game: fields[2] || null,
  clocks: receivedClocks(fields[3], fields[4]),
  notes: /** @type {Note[]} */ (fields.slice(5)),
});

/**
 * A board, two hands, two styles and the turn. It is always valid: an edit that would break a rule throws a
 * `FeenError` and changes nothing. As a string, and in JSON, it is its FEEN.
 */
export class Position {
  /**
   * Reads strict FEEN.
   * @param {string} feen
   */
  constructor(feen) {
    this.parseInto(feen);
  }

  /**
   * Makes a position with no text.
   * @param {Setup} setup
   */
  static build(setup) {
    const { sizes, segments, squares = null, firstHand = {}, secondHand = {}, firstStyle = "G", secondStyle = "G", turn = "first", ...others } = setup;
    if (!sizes === !segments || Object.keys(others).length) wrong("setup", "an object with `sizes` or `segments`, and no unknown key");
    const pairs = () => array("segments", segments).flatMap((pair) => array("segments", pair, 2));
    const position = adopt(call("build", sizes ? list(whole)("size", sizes) : list(whole)("segment", pairs()), "")[0]);
    if (squares !== null) position.setSquares(squares);
    for (const [side, hand, style] of /** @type {const} */ ([["first", firstHand, firstStyle], ["second", secondHand, secondStyle]])) {
      for (const piece in object("hand", hand)) position.setHandCount(side, piece, hand[piece]);
      position.setStyle(side, style);
    }
    position.turn = turn;
    return position;
  }

  /**
   * The position that the same FEN would give, with every mark.
   * @param {Chess} chess
   */
  static buildChess(chess) {
    return adopt(call("buildChess", spelledChess(chess), "")[0]);
  }

  /**
   * Becomes that position.
   * @param {Chess} chess
   */
  buildChessInto(chess) {
    Object.assign(this, Position.buildChess(chess));
  }

  /** The position as bitboards, if it is one of chess, Chess960 or crazyhouse. */
  getChess() {
    return receivedChess(ask(this, "getChess"));
  }

  /**
   * Reads FEEN into this position.
   * @param {string} feen
   */
  parseInto(feen) {
    call("validate", "", text(feen));
    Reflect.set(this, FEEN, feen);
  }

  /**
   * Reads any notation into this position, which is then the reading's.
   * @param {string} source
   * @param {Options} [given]
   * @returns {Reading}
   */
  readInto(source, given) {
    const reading = receivedReading(call("read", options(given), text(source)));
    return { ...reading, position: Object.assign(this, reading.position) };
  }

  /**
   * A copy of every square, in written order.
   * @returns {(string | null)[]}
   */
  get squares() {
    return ask(this, "squares").map((piece) => piece || null);
  }

  /** @param {readonly (string | null)[]} squares */
  setSquares(squares) {
    edit(this, "setSquares", array("squares", squares).map((piece) => string("square", piece === null ? "" : `=${text(piece, "piece")}`)).join(""));
  }

  /**
   * What stands on a square, given by its index or by its name in `game`.
   * @param {number | string} square
   * @param {string | null} [game]
   * @returns {string | null}
   */
  square(square, game) {
    return ask(this, "square", place(square, game))[0] || null;
  }

  /**
   * Puts a piece on a square, or empties it with `null`.
   * @param {number | string} square
   * @param {string | null} piece
   * @param {string | null} [game]
   */
  setSquare(square, piece, game) {
    edit(this, "setSquare", place(square, game) + (piece === null ? "" : string("piece", piece)));
  }

  /**
   * As the game names it, such as "7g" in shogi; with none, such as "e4" or "a1A".
   * @param {number} index
   * @param {string | null} [game]
   */
  squareName(index, game) {
    return ask(this, "squareName", whole("index", index) + optional("game", game))[0];
  }

  /**
   * @param {string} name
   * @param {string | null} [game]
   */
  squareIndex(name, game) {
    return +ask(this, "squareIndex", place(text(name, "name"), game))[0];
  }

  /**
   * A player's pieces with their counts, in canonical order.
   * @param {Side} side
   * @returns {Record<string, number>}
   */
  hand(side) {
    return Object.fromEntries(groups(ask(this, "hand", string("side", side)), 2).map(([piece, count]) => [piece, +count]));
  }

  /**
   * @param {Side} side
   * @param {string} piece
   */
  handCount(side, piece) {
    return +ask(this, "handCount", string("side", side) + string("piece", piece))[0];
  }

  /**
   * A count of 0 removes the piece.
   * @param {Side} side
   * @param {string} piece
   * @param {number} count
   */
  setHandCount(side, piece, count) {
    edit(this, "setHandCount", string("side", side) + string("piece", piece) + whole("count", count));
  }

  /** On the board and in both hands. */
  get pieceCount() {
    return +ask(this, "pieceCount")[0];
  }

  /**
   * A letter, uppercase for the first player.
   * @param {Side} side
   */
  style(side) {
    return ask(this, "style", string("side", side))[0];
  }

  /**
   * @param {Side} side
   * @param {string} letter In either case.
   */
  setStyle(side, letter) {
    edit(this, "setStyle", string("side", side) + string("letter", letter));
  }

  /** The active player. */
  get turn() {
    return /** @type {Side} */ (ask(this, "turn")[0]);
  }

  set turn(side) {
    edit(this, "setTurn", string("side", side));
  }

  /**
   * Sets a game's marks to what is true of the board now, and keeps the rights that still can be.
   * @param {string} game
   */
  updateMarks(game) {
    edit(this, "updateMarks", string("game", game));
  }

  /**
   * Left and right change places, in this position. It returns the notes of what was lost.
   * @param {Options} [given]
   */
  mirror(given) {
    return edit(this, "mirror", options(given));
  }

  /**
   * Exchanges the players in this position: their pieces, hands, styles and rights, and the turn.
   * @param {Options} [given]
   */
  swapSides(given) {
    return edit(this, "swapSides", options(given));
  }

  get dimensions() {
    return +ask(this, "dimensions")[0];
  }

  /** Outermost dimension first, as are coordinates; `null` if the board is uneven. */
  get sizes() {
    const sizes = ask(this, "sizes").map(Number);
    return sizes.length ? sizes : null;
  }

  /**
   * Each row's length, and the number of slashes after it.
   * @returns {[length: number, separator: number][]}
   */
  get segments() {
    return groups(ask(this, "segments"), 2).map(([length, separator]) => [+length, +separator]);
  }

  /** @param {readonly number[]} coordinates */
  index(coordinates) {
    return +ask(this, "index", list(whole)("coordinate", coordinates))[0];
  }

  /** @param {number} index */
  coordinates(index) {
    return ask(this, "coordinates", whole("index", index)).map(Number);
  }

  /**
   * A picture of it, with FEEN's marks.
   * @param {Drawing} [drawing]
   */
  svg(drawing) {
    return ask(this, "draw", options(drawing, DRAWING))[0];
  }

  copy() {
    return adopt(feenOf(this));
  }

  /** @param {Position} other */
  equals(other) {
    return feenOf(this) === feenOf(other);
  }

  /** @returns {string} */
  toString() {
    return feenOf(this);
  }

  toJSON() {
    return this.toString();
  }
}
