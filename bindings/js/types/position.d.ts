import type { Clocks, Drawing, Options, Side } from "./arguments.js";
import type { Chess } from "./chess.js";
import type { Notation, Note } from "./names.js";
export type Reading = {
    position: Position;
    notation: Notation;
    /**
     * The one that was named, or that the notation took it for.
     */
    game: string | null;
    clocks: Clocks | null;
    /**
     * What was lost or assumed.
     */
    notes: Note[];
};
export type Setup = {
    sizes?: readonly number[];
    segments?: readonly (readonly [length: number, separator: number])[];
    squares?: readonly (string | null)[];
    firstHand?: Record<string, number>;
    secondHand?: Record<string, number>;
    firstStyle?: string;
    secondStyle?: string;
    turn?: Side;
};
/** @param {unknown} position */
export declare const feenOf: (position: unknown) => any;
/**
 * @param {string} halfmove
 * @param {string} moveNumber
 */
export declare const receivedClocks: (halfmove: string, moveNumber: string) => {
    halfmove: number;
    moveNumber: number;
} | null;
/**
 * @param {string[]} fields
 * @returns {Reading}
 */
export declare const receivedReading: (fields: string[]) => Reading;
/**
 * A board, two hands, two styles and the turn. It is always valid: an edit that would break a rule throws a
 * `FeenError` and changes nothing. As a string, and in JSON, it is its FEEN.
 */
export declare class Position {
    /**
     * Reads strict FEEN.
     * @param {string} feen
     */
    constructor(feen: string);
    /**
     * Makes a position with no text.
     * @param {Setup} setup
     */
    static build(setup: Setup): Position;
    /**
     * The position that the same FEN would give, with every mark.
     * @param {Chess} chess
     */
    static buildChess(chess: Chess): Position;
    /**
     * Becomes that position.
     * @param {Chess} chess
     */
    buildChessInto(chess: Chess): void;
    /** The position as bitboards, if it is one of chess, Chess960 or crazyhouse. */
    getChess(): Chess;
    /**
     * Reads FEEN into this position.
     * @param {string} feen
     */
    parseInto(feen: string): void;
    /**
     * Reads any notation into this position, which is then the reading's.
     * @param {string} source
     * @param {Options} [given]
     * @returns {Reading}
     */
    readInto(source: string, given?: Options): Reading;
    /**
     * A copy of every square, in written order.
     * @returns {(string | null)[]}
     */
    get squares(): (string | null)[];
    /** @param {readonly (string | null)[]} squares */
    setSquares(squares: readonly (string | null)[]): void;
    /**
     * What stands on a square, given by its index or by its name in `game`.
     * @param {number | string} square
     * @param {string | null} [game]
     * @returns {string | null}
     */
    square(square: number | string, game?: string | null): string | null;
    /**
     * Puts a piece on a square, or empties it with `null`.
     * @param {number | string} square
     * @param {string | null} piece
     * @param {string | null} [game]
     */
    setSquare(square: number | string, piece: string | null, game?: string | null): void;
    /**
     * As the game names it, such as "7g" in shogi; with none, such as "e4" or "a1A".
     * @param {number} index
     * @param {string | null} [game]
     */
    squareName(index: number, game?: string | null): string;
    /**
     * @param {string} name
     * @param {string | null} [game]
     */
    squareIndex(name: string, game?: string | null): number;
    /**
     * A player's pieces with their counts, in canonical order.
     * @param {Side} side
     * @returns {Record<string, number>}
     */
    hand(side: Side): Record<string, number>;
    /**
     * @param {Side} side
     * @param {string} piece
     */
    handCount(side: Side, piece: string): number;
    /**
     * A count of 0 removes the piece.
     * @param {Side} side
     * @param {string} piece
     * @param {number} count
     */
    setHandCount(side: Side, piece: string, count: number): void;
    /** On the board and in both hands. */
    get pieceCount(): number;
    /**
     * A letter, uppercase for the first player.
     * @param {Side} side
     */
    style(side: Side): string;
    /**
     * @param {Side} side
     * @param {string} letter In either case.
     */
    setStyle(side: Side, letter: string): void;
    /** The active player. */
    get turn(): Side;
    set turn(side: Side);
    /**
     * Sets a game's marks to what is true of the board now, and keeps the rights that still can be.
     * @param {string} game
     */
    updateMarks(game: string): void;
    /**
     * Left and right change places, in this position. It returns the notes of what was lost.
     * @param {Options} [given]
     */
    mirror(given?: Options): Note[];
    /**
     * Exchanges the players in this position: their pieces, hands, styles and rights, and the turn.
     * @param {Options} [given]
     */
    swapSides(given?: Options): Note[];
    get dimensions(): number;
    /** Outermost dimension first, as are coordinates; `null` if the board is uneven. */
    get sizes(): number[] | null;
    /**
     * Each row's length, and the number of slashes after it.
     * @returns {[length: number, separator: number][]}
     */
    get segments(): [length: number, separator: number][];
    /** @param {readonly number[]} coordinates */
    index(coordinates: readonly number[]): number;
    /** @param {number} index */
    coordinates(index: number): number[];
    /**
     * A picture of it, with FEEN's marks.
     * @param {Drawing} [drawing]
     */
    svg(drawing?: Drawing): string;
    copy(): Position;
    /** @param {Position} other */
    equals(other: Position): boolean;
    /** @returns {string} */
    toString(): string;
    toJSON(): string;
}
