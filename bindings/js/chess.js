import { array, object, string, whole, wrong } from "./arguments.js";
import { bitboards } from "./library.js";

/** @import { Side } from "./arguments.js" */

/**
 * A position of chess, Chess960 or crazyhouse, as bitboards. Bit 0 is a1, and bit 63 is h8. Arrays go by colour, White
 * first, and then by kind: pawn, knight, bishop, rook, queen, king.
 * @typedef {object} Chess
 * @property {bigint[][]} pieces
 * @property {bigint} castlingRooks
 * @property {bigint} enPassant
 * @property {bigint} promoted
 * @property {number[][]} pockets
 * @property {Side} turn
 */

/**
 * That of the last reply, which starts with these fields.
 * @param {string[]} fields
 * @returns {Chess}
 */
export function receivedChess([held, turn]) {
  const all = bitboards();
  const pieces = (/** @type {number} */ at) => [all[at], all[at + 1], all[at + 2], all[at + 3], all[at + 4], all[at + 5]];
  const pocket = (/** @type {number} */ at) => (held ? held.split(" ").slice(at, at + 6).map(Number) : [0, 0, 0, 0, 0, 0]);
  return {
    pieces: [pieces(0), pieces(6)],
    castlingRooks: all[12],
    enPassant: all[13],
    promoted: all[14],
    pockets: [pocket(0), pocket(6)],
    turn: /** @type {Side} */ (turn),
  };
}

/** @param {Chess} chess */
export function spelledChess(chess) {
  const { pieces, castlingRooks, enPassant, promoted, pockets, turn } = object("chess", chess);
  const twelve = (/** @type {string} */ name, /** @type {unknown} */ both) => array(name, both, 2).flatMap((own) => array(name, own, 6));
  const sets = [...twelve("pieces", pieces), castlingRooks, enPassant, promoted];
  return [
    ...sets.map((set) => string("bitboard", typeof set === "bigint" ? `${set}` : wrong("bitboard", "a BigInt"))),
    ...twelve("pockets", pockets).map((count) => whole("pocket", count)),
    string("turn", turn),
  ].join("");
}
