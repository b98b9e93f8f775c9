import type { Side } from "./arguments.js";
export type Chess = {
    pieces: bigint[][];
    castlingRooks: bigint;
    enPassant: bigint;
    promoted: bigint;
    pockets: number[][];
    turn: Side;
};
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
export declare function receivedChess([held, turn]: string[]): Chess;
/** @param {Chess} chess */
export declare function spelledChess(chess: Chess): string;
