// Calls the library. `src/request.rs` and `src/reply.rs` give the form of what goes each way.

import { FeenError } from "./error.js";
import { WASM } from "./wasm.js";

/** @typedef {{ memory: WebAssembly.Memory, room(length: number): number, answer(length: number): number, fields(): number, bitboards(): number }} Exports */
/** @import { ErrorCode } from "./names.js" */

// The module is inside a script and is compiled at once, so that nothing is fetched or awaited. Any bundler can take that.
const compiled = new WebAssembly.Module(bytesOf(atob(WASM)));
const [encoder, decoder] = [new TextEncoder(), new TextDecoder("utf-8", { ignoreBOM: true })];

/** Twice the library's limit. The rest of a longer text could change no result. */
const LONGEST = 1 << 20;
/** WebAssembly cannot give memory back, so an instance that has grown past this is replaced. */
const MOST_MEMORY = 32 << 20;

/** @type {Exports} */
let library;
/** Its memory, and the request's room in that. Growing the memory empties both. */
let [memory, room] = [new Uint8Array(), new Uint8Array()];

/** @param {string} binary */
function bytesOf(binary) {
  // `Uint8Array.from` takes ten times as long.
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

function start() {
  library = /** @type {Exports} */ (/** @type {unknown} */ (new WebAssembly.Instance(compiled).exports));
  room = memory = new Uint8Array();
}
start();

/**
 * @param {string} request
 * @param {Uint8Array | undefined} bytes
 */
function send(request, bytes) {
  const most = 3 * request.length + (bytes?.length ?? 0);
  if (room.length < most) {
    const at = library.room(most + 1024);
    memory = new Uint8Array(library.memory.buffer);
    room = memory.subarray(at, at + most + 1024);
  }
  const { written } = encoder.encodeInto(request, room);
  if (bytes) room.set(bytes, written);
  return library.answer(written + (bytes?.length ?? 0));
}

/** @param {number} length */
function receive(length) {
  if (length === 0) return [];
  if (memory.length === 0) memory = new Uint8Array(library.memory.buffer);
  const at = library.fields();
  const [text, fields] = [decoder.decode(memory.subarray(at, at + length)), /** @type {string[]} */ ([])];
  // `split` takes several times as long for a few short fields.
  for (let from = 0, end; (end = text.indexOf("\0", from)) >= 0; from = end + 1) fields.push(text.slice(from, end));
  return fields;
}

/**
 * Gives the reply's fields, or throws its error.
 * @param {string} name
 * @param {string} named The arguments, as `argument` spells them.
 * @param {string | Uint8Array} input
 * @returns {string[]}
 */
export function call(name, named, input) {
  let length, fields;
  try {
    if (memory.length > MOST_MEMORY) start();
    const head = `${name}\0${named}\0`;
    length = typeof input === "string" ? send(head + input.slice(0, LONGEST), undefined) : send(head, input);
    fields = receive(Math.abs(length));
  } catch (cause) {
    // A trap may have left the instance in any state.
    start();
    throw new FeenError(`feen could not finish this call: ${cause}`, "internal");
  }
  if (length < 0) throw errors(fields)[0];
  return fields;
}

/** Those of the last reply. */
export const bitboards = () => new BigUint64Array(library.memory.buffer, library.bitboards(), 15);

/**
 * Fields in groups of this size.
 * @param {string[]} fields
 * @param {number} size
 */
export function groups(fields, size) {
  const all = [];
  for (let at = 0; at < fields.length; at += size) all.push(fields.slice(at, at + size));
  return all;
}

/** @param {string[]} fields */
export function errors(fields) {
  return groups(fields, 5).map(
    ([message, code, offset, length, section]) => new FeenError(message, /** @type {ErrorCode} */ (code), +offset, +length, section),
  );
}
