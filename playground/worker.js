// Runs the library away from the page, which a long text would otherwise freeze.

/** @import { Library, Message, Question } from "./types.d.ts" */

// Not every host gives WebAssembly the media type that streaming needs.
const compiled = fetch("feen.wasm").then(async (response) => WebAssembly.compile(await response.arrayBuffer()));

/**
 * Each call gets a new instance, so that the memory of a long text is given back.
 * @param {(library: Library) => Message} call
 */
async function send(call) {
  try {
    const { exports } = await WebAssembly.instantiate(await compiled);
    postMessage(call(/** @type {Library} */ (/** @type {unknown} */ (exports))));
  } catch (error) {
    postMessage({ failure: String(error) });
  }
}

/**
 * @param {Library} library
 * @param {number} length
 */
function buffer(library, length) {
  // Making room may replace the memory's buffer.
  const start = library.room(length);
  return new Uint8Array(library.memory.buffer, start, length);
}

/**
 * @param {Library} library
 * @param {number} length
 */
const reply = (library, length) => JSON.parse(new TextDecoder().decode(buffer(library, length)));

addEventListener("message", (/** @type {MessageEvent<Question>} */ { data: question }) => {
  // Half a surrogate pair is not UTF-8.
  const whole = { ...question, text: question.text.toWellFormed(), game: question.game.toWellFormed() };
  const bytes = new TextEncoder().encode(JSON.stringify(whole));
  send((library) => {
    buffer(library, bytes.length).set(bytes);
    return { question, report: reply(library, library.answer()) };
  });
});

send((library) => ({ grammars: reply(library, library.grammars()) }));
