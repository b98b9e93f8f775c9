// Times the package beside the other libraries, in one process.
//
//     npm ci --prefix bindings/js/tools && npm run prepare && node bindings/js/tools/bench.js chess.fen shogi.sfen

import { readFileSync } from "node:fs";
import { argv } from "node:process";
import { gzipSync } from "node:zlib";

import { Chess as ChessJs } from "chess.js";
import { Chess } from "chessops/chess";
import { parseFen } from "chessops/fen";
import { parseSfen } from "shogiops/sfen";

import { checkText, read, readChess } from "../index.js";

const ROUNDS = 9;
const [fens, sfens] = argv.slice(2).map((file) => readFileSync(file, "utf8").trim().split("\n"));

/** The best time of each, in nanoseconds a position. They take turns. */
function row(work, lines, ...calls) {
  const best = calls.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    calls.forEach((call, place) => {
      const start = performance.now();
      if (!lines.every((line) => call(line))) throw new Error(`${work}: a position was refused`);
      best[place] = Math.min(best[place], ((performance.now() - start) * 1e6) / lines.length);
    });
  }
  console.log(`| ${work} | ${best.map(Math.round).join(" | ")} | ${(best[0] / best[1]).toFixed(1)} |`);
}

const chessops = (fen) => Chess.fromSetup(parseFen(fen).unwrap()).isOk;
const isPossible = (game) => (text) => checkText(text, { game }).length === 0;
console.log("| Work | The peer | feen | Times the speed |\n|---|--:|--:|--:|");
row("`checkText`, beside chessops", fens, chessops, isPossible("chess"));
row("`readChess`, beside chessops", fens, chessops, readChess);
row("`read`, beside chess.js", fens, (fen) => new ChessJs(fen), read);
row("`read`, beside shogiops", sfens, (sfen) => parseSfen("standard", sfen, false).isOk, read);

const scripts = ["index", "arguments", "chess", "error", "library", "position", "wasm"];
const sizes = scripts.map((name) => gzipSync(readFileSync(new URL(`../${name}.js`, import.meta.url))).length);
console.log(`\nThe download is ${sizes.reduce((sum, size) => sum + size)} bytes, gzipped.`);
