// Runs the vectors through the C ABI, as built for wasm32-unknown-unknown.
//
//     node tests/wasm.mjs target/wasm32-unknown-unknown/debug/feen.wasm

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { argv } from "node:process";

const { instance } = await WebAssembly.instantiate(readFileSync(argv[2]));
const feen = instance.exports;

// The library has no allocator to lend, so the caller takes pages of its own.
const PAGE = 65536;
const ROOM = 9 * PAGE;
const [input, output, error, out, options, game] = (() => {
  const start = feen.memory.grow((2 * ROOM) / PAGE + 1) * PAGE;
  return [0, ROOM, ...[0, 256, 512, 768].map((offset) => 2 * ROOM + offset)].map((at) => start + at);
})();
const NOTATIONS = { feen: 1, pdn: 4, fen: 5, sfen: 6 };

const bytes = (at, length) => new Uint8Array(feen.memory.buffer, at, length);
const words = (at, count) => new Uint32Array(feen.memory.buffer, at, count);
const put = (at, text) => new TextEncoder().encodeInto(`${text}\0`, bytes(at)).written - 1;
const get = (at) => new TextDecoder().decode(bytes(at, bytes(at).indexOf(0)));

function vectors(name) {
  const text = readFileSync(new URL(`vectors/${name}.jsonl`, import.meta.url), "utf8");
  return text.trimEnd().split("\n").map((line) => JSON.parse(line));
}

function convert(text, to, name) {
  words(options, 8).set([32, name ? game : 0, 0, 0, 0, 0, 0, 0]);
  put(game, name ?? "");
  const length = feen.feen_convert(input, put(input, text), 0, NOTATIONS[to], options, output, ROOM, 0, error);
  assert.notEqual(length, 0, `${text}: ${get(error + 12)}`);
  return get(output);
}

// Sums of these pass what a 32-bit `usize` holds.
const overflows = [
  { input: "4294967296 / C/c", rule: "limit" },
  { input: "4294967295/2 / C/c", rule: "limit" },
  { input: "8 4294967295P2B/ C/c", rule: "11.4" },
  { input: "8 2147483648P/2147483648p C/c", rule: "11.4" },
];

let count = 0;
for (const vector of [...vectors("feen"), ...overflows]) {
  const status = feen.feen_parse(input, put(input, vector.input), out, error);
  assert.equal(get(feen.feen_status_rule(status)), vector.rule ?? "", vector.input);
  if (vector.valid) {
    const [position] = words(out, 1);
    feen.feen_squares(position, out);
    feen.feen_serialize(position, output, ROOM);
    assert.deepEqual(
      [get(output), words(out, 1)[0], feen.feen_piece_count(position), feen.feen_dimensions(position)],
      [vector.input, vector.squares, vector.pieces, vector.dimensions],
    );
    feen.feen_free(position);
  }
  count++;
}

// A position has no clocks to give back.
const withoutClocks = (text) => text.replace(/( \d+)+$/, "");
for (const [file, notation] of Object.entries({ chess: "fen", xiangqi: "fen", shogi: "sfen", pdn: "pdn" })) {
  for (const vector of vectors(file)) {
    assert.equal(convert(vector[notation], "feen", vector.game), vector.feen);
    assert.equal(withoutClocks(convert(vector.feen, notation, vector.game)), withoutClocks(vector[notation]));
    count++;
  }
}
console.log(`${count} vectors`);
