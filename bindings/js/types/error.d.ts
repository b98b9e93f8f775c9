/** @import { ErrorCode } from "./names.js" */
import type { ErrorCode } from "./names.js";
/** What went wrong, and where. */
export declare class FeenError extends Error {
    /** A stable name, such as "hand-order". */
    code: ErrorCode;
    /** Where the offending token starts, as JavaScript's strings count; in `unpack`, in bytes. */
    offset: number;
    /** The token's length. */
    length: number;
    /** That of the specification ("11.1" to "11.5"), "limit", or "". */
    section: string;
    /**
     * @param {string} message
     * @param {ErrorCode} code
     */
    constructor(message: string, code: ErrorCode, offset?: number, length?: number, section?: string);
}
