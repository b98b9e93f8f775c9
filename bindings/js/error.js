/** @import { ErrorCode } from "./names.js" */

/** What went wrong, and where. */
export class FeenError extends Error {
  /**
   * @param {string} message
   * @param {ErrorCode} code
   */
  constructor(message, code, offset = 0, length = 0, section = "") {
    super(message);
    this.name = "FeenError";
    // A finding is data, and JSON would leave its message out.
    Object.defineProperty(this, "message", { enumerable: true });
    /** A stable name, such as "hand-order". */
    this.code = code;
    /** Where the offending token starts, as JavaScript's strings count; in `unpack`, in bytes. */
    this.offset = offset;
    /** The token's length. */
    this.length = length;
    /** That of the specification ("11.1" to "11.5"), "limit", or "". */
    this.section = section;
  }
}
