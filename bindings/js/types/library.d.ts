import { FeenError } from "./error.js";
export type Exports = {
    memory: WebAssembly.Memory;
    room(length: number): number;
    answer(length: number): number;
    fields(): number;
    bitboards(): number;
};
/**
 * Gives the reply's fields, or throws its error.
 * @param {string} name
 * @param {string} named The arguments, as `argument` spells them.
 * @param {string | Uint8Array} input
 * @returns {string[]}
 */
export declare function call(name: string, named: string, input: string | Uint8Array): string[];
/** Those of the last reply. */
export declare const bitboards: () => BigUint64Array<ArrayBuffer>;
/**
 * Fields in groups of this size.
 * @param {string[]} fields
 * @param {number} size
 */
export declare function groups(fields: string[], size: number): string[][];
/** @param {string[]} fields */
export declare function errors(fields: string[]): FeenError[];
