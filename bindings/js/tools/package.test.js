// The package as its users get it: the tarball of `npm pack`, installed in the folder that PROJECT names.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { env, memoryUsage } from "node:process";
import { test } from "node:test";

const entry = createRequire(`${env.PROJECT}/`).resolve("feen");
const feen = await import(entry);
const { FeenError, Position, checkGame, checkText, convert, detect, pack, parse, read, readChess, readPrefix, repair, unpack, write } = feen;

const FEN = "4k3/8/8/8/8/8/4P3/4K2R w K - 3 40";
const file = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");
const vectors = (name) => file(`tests/vectors/${name}.jsonl`).trim().split("\n").map((line) => JSON.parse(line));
const refuses = (call, fields) => assert.throws(call, { name: "FeenError", ...fields });

test("the vectors", () => {
  for (const { input, valid, rule } of vectors("feen")) {
    if (valid) assert.equal(`${parse(input)}`, input);
    else refuses(() => feen.validate(input), { section: rule });
  }
  for (const { fen, feen } of vectors("chess")) assert.equal(convert(fen).value, feen);
  for (const { sfen, bod, csa } of vectors("shogi-diagrams")) {
    assert.deepEqual([convert(bod, "sfen").value, convert(sfen, "csa").value, detect(csa)], [sfen, csa, "csa"]);
  }
  for (const { sfen, hcp } of vectors("shogi-packed")) {
    const { value } = pack(read(sfen).position, "hcp");
    assert.equal(Buffer.from(value).toString("hex"), hcp);
    assert.deepEqual(unpack(value, "hcp").position, read(sfen).position);
  }
});

test("allow and enPassant", () => {
  const [composed, idle] = ["B6b/8/8/8/2K5/5k2/8/b6B b - - 0 1", "4k3/8/8/8/4P3/8/8/4K3 b - e3 0 9"];
  refuses(() => readChess(composed), { code: "impossible-check" });
  assert.deepEqual(checkText(composed, { game: "chess", allow: ["king-count", "impossible-check"] }), []);
  refuses(() => readChess(composed, { allow: ["bad-board"] }), { code: "invalid-option" });
  assert.equal(readChess(idle, { enPassant: "keep" }).chess.enPassant, 1n << 20n);
  assert.equal(convert(idle, "fen", { enPassant: "legal" }).value, idle.replace("e3", "-"));
  assert.deepEqual(checkText("4k4/9/9/9/9/9/9/9/9 b G 1", { game: "tsume" }), []);
});

test("a reading has all that its text said", () => {
  const reading = { position: parse("4k^3/8/8/8/8/8/4+P3/4K^2+R / W/w"), notation: "fen", game: "chess", clocks: { halfmove: 3, moveNumber: 40 }, notes: ["clocks-dropped"] };
  assert.deepEqual(read(FEN), reading);
  assert.deepEqual(readPrefix(`${FEN} moves e2e4`), [reading, FEN.length]);
  assert.deepEqual(write(reading.position, "fen", { clocks: reading.clocks, exact: true, castling: "shredder" }), { value: FEN.replace("w K", "w H"), notes: [] });
  assert.deepEqual(repair("8 PP/ C/c"), { value: "8 2P/ C/c", notes: ["hands-merged"] });
  assert.notDeepEqual(parse("1 / C/c"), parse("2 / C/c"));
  assert.equal(JSON.stringify({ at: parse("1 / C/c") }), '{"at":"1 / C/c"}');
  assert.equal(feen.version, JSON.parse(file("package.json")).version);
});

test("a position is built, looked at and edited", () => {
  const position = Position.build({ sizes: [2, 3], squares: ["k^", null, null, null, null, null], firstHand: { P: 2 }, secondStyle: "s", turn: "second" });
  const before = position.copy();
  position.setSquare("a1", "K^");
  position.setHandCount("second", "b", 1);
  assert.deepEqual([`${before}`, `${position}`, position.equals(before)], ["k^2/3 2P/ s/G", "k^2/K^2 2P/b s/G", false]);
  assert.deepEqual([position.square(3), position.square("b1"), position.squareName(3), position.squareIndex("3a", "shogi")], ["K^", null, "a1", 0]);
  assert.deepEqual([position.hand("first"), position.handCount("second", "b"), position.pieceCount, position.style("second")], [{ P: 2 }, 1, 5, "s"]);
  assert.deepEqual([position.dimensions, position.sizes, position.index([1, 1]), position.coordinates(4)], [2, [2, 3], 4, [1, 1]]);
  assert.deepEqual([position.swapSides(), position.mirror(), position.squares, position.turn], [[], [], [null, null, "k^", null, null, "K^"], "first"]);
  const uneven = Position.build({ segments: [[1, 1], [2, 0]] });
  assert.deepEqual([uneven.sizes, uneven.segments], [null, [[1, 1], [2, 0]]]);
  for (const edit of [() => uneven.setSquare(-1, "P"), () => uneven.setSquares(["", null, null]), () => uneven.setHandCount("first", "P", 4), () => uneven.parseInto("x")]) {
    assert.throws(edit, FeenError);
  }
  assert.equal(`${uneven}`, "1/2 / G/g");
  assert.equal(uneven.readInto(FEN).position, uneven);
});

test("chess goes to bitboards and back", () => {
  const { chess, clocks } = readChess("4k3/8/8/8/8/8/8/4K2R[Nqq] b K - 1 2");
  assert.deepEqual([chess.pieces[1][5], chess.castlingRooks, chess.pockets[1][4], chess.turn, clocks.moveNumber], [1n << 60n, 128n, 2, "second", 2]);
  const position = Position.buildChess(chess);
  assert.deepEqual([position.getChess(), checkGame(position, "crazyhouse")], [chess, []]);
  position.setSquare("f1", "B");
  position.updateMarks("crazyhouse");
  assert.equal(position.square("h1"), "-R");
  assert.deepEqual(checkText(FEN.replace("4k3", "4k2P"), { game: "chess" }).map(({ code, offset }) => [code, offset]), [["pawn-on-back-rank", 3]]);
});

test("a finding keeps its message in JSON", () => {
  const [finding] = checkText(FEN.replace("4k3", "4k2P"), { game: "chess" });
  assert.match(JSON.parse(JSON.stringify(finding)).message, /a pawn stands on h8/);
});

test("pictures have highlights and arrows", () => {
  const drawing = { flip: true, highlight: ["e2"], arrows: [["e2", "e4"], ["h1", "h8"]] };
  for (const picture of [read(FEN).position.svg(drawing), feen.svg(FEN, drawing)]) assert.equal(picture.split('class="arrow"').length, 3);
  refuses(() => feen.svg(FEN, { arrows: [["e2", "z9"]] }), { code: "out-of-range" });
});

test("offsets count as strings do, and in unpack as bytes", () => {
  refuses(() => parse("8/8 B2P/ C/c"), { code: "hand-order", offset: 5, length: 2, section: "11.2" });
  refuses(() => read("作者：😀\n手合割：九枚落ち"), { offset: 10, length: 4 });
  refuses(() => unpack(Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x90), "binary-fen"), { code: "bad-bytes", offset: 10 });
  refuses(() => unpack(new Uint8Array(3e6).fill(1, -1), "binary-fen"), { code: "bad-bytes", offset: 3e6 - 1 });
});

test("a wrong type is a TypeError", () => {
  const position = parse("2 / C/c");
  for (const call of [
    () => parse(), () => read(1), () => read(FEN, "fen"), () => read(FEN, { form: "fen" }), () => read(FEN, { exact: 1 }), () => read(FEN, { game: 20 }),
    () => convert(FEN, { to: "fen" }), () => write("2 / C/c", "fen"), () => write(position, "fen", { clocks: [0, 1] }), () => unpack([1], "hcp"),
    () => position.setSquare(0.5, "P"), () => position.setSquare(0), () => position.svg({ arrows: ["a1", "b1"] }), () => Position.build({}),
    () => Position.build({ sizes: [2], squares: "" }),
    () => Position.buildChess({}), () => position.index("1"), () => (position.turn = 1),
  ]) {
    assert.throws(call, TypeError, `${call}`);
  }
});

test("no input leaves it unusable", () => {
  for (const text of ["", "\0", "\ud800", "\ufeff", "p".repeat(5e6), `8 ${"P".repeat(5e5)}/ C/c`]) {
    for (const call of [parse, read, repair, (game) => read(FEN, { game })]) assert.throws(() => call(text), (error) => error.code !== "internal" && error instanceof FeenError);
    assert.equal(read(FEN).notation, "fen");
  }
  const recurse = () => {
    read(FEN);
    recurse();
  };
  assert.throws(recurse);
  assert.equal(read(FEN).notation, "fen");
});

test("a loop that never yields does not grow", () => {
  const after = (count) => {
    for (let round = 0; round < count; round++) read(FEN).position.setSquare(0, "q");
    return memoryUsage().rss;
  };
  const before = after(100_000);
  assert.ok(after(1_000_000) - before < 40e6);
});

test("the examples print what they say", async (t) => {
  const log = t.mock.method(console, "log", () => {});
  const blocks = [...file("docs/javascript.md").matchAll(/```js\n(.*?)```/gs)].map(([, block]) => block);
  for (const block of blocks) await import(`data:text/javascript,${encodeURIComponent(block.replace('"feen"', `"file://${entry}"`))}`);
  const expected = [...blocks.join("").matchAll(/\/\/ prints: (.*)/g)].map(([, line]) => line);
  assert.ok(expected.length > 0);
  assert.deepEqual(log.mock.calls.map((call) => call.arguments.join(" ")), expected);
});
