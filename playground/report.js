// All that the page shows of one text. Only its parse tree needs more than the package offers.

/** @import { Checks, Conversion, Fault, Question, Report, TreeNode } from "./types.d.ts" */
/** @import { Notation, Options } from "./js/index.js" */
import { string, whole } from "./js/arguments.js";
import { checkText, convert, detect, FeenError, read, repair, svg } from "./js/index.js";
import { call, groups } from "./js/library.js";
import { TITLES } from "./titles.js";

// A page that is given more than this stops answering its user.
const [LARGEST_PICTURE, MOST_NODES, MOST_FINDINGS] = [400_000, 1_500, 100];

const PASSES = { grammar: "10.2", tokens: "11.1", canonicality: "11.2", coherence: "11.3", cardinality: "11.4" };

/**
 * Its result, or its refusal.
 * @template T
 * @param {() => T} work
 * @returns {[T, undefined] | [undefined, FeenError]}
 */
function attempt(work) {
  try {
    return [work(), undefined];
  } catch (error) {
    if (error instanceof FeenError && error.code !== "internal") return [undefined, error];
    throw error;
  }
}

/**
 * @param {FeenError} error
 * @returns {Fault}
 */
const fault = ({ code, section, message, offset, length }) => ({ code, section, message, span: [offset, offset + length] });

/**
 * @param {string} text
 * @param {Notation} from
 * @returns {TreeNode[]}
 */
function tree(text, from) {
  const fields = call("tree", string("from", from) + whole("most", MOST_NODES), text);
  return groups(fields, 4).map(([production, depth, start, end]) => ({ production, depth: +depth, span: [+start, +end] }));
}

/**
 * They run in this order, and stop at the first that fails. The last also applies the square limit.
 * @param {boolean} isGrammatical
 * @param {FeenError | undefined} error
 * @returns {Report["passes"]}
 */
function passes(isGrammatical, error) {
  const sections = Object.values(PASSES);
  const byRule = sections.includes(error?.section ?? "") ? sections.indexOf(error?.section ?? "") : sections.length - 1;
  const failed = !isGrammatical ? 0 : error ? byRule : Infinity;
  return Object.entries(PASSES).map(([name, section], place) => ({ name, section, state: place < failed ? "passed" : place === failed ? "failed" : "not reached" }));
}

/**
 * @param {string} text
 * @param {Notation} notation
 * @param {Options} options
 * @returns {Conversion}
 */
function conversion(text, notation, options) {
  const [converted, error] = attempt(() => convert(text, notation, options));
  return { notation, text: converted?.value, refusal: error?.message, notes: converted?.notes ?? [] };
}

/**
 * Against the game that is named, or else the one that the text is taken for.
 * @param {string} text
 * @param {Options} options
 * @returns {Checks | null}
 */
function checks(text, options) {
  // FEEN is taken for no game, but its FEN is.
  const guess = () => read(text, options).game ?? read(convert(text, "fen", { ...options, lenient: true }).value, { from: "fen" }).game;
  const game = options.game || attempt(guess)[0];
  if (!game || (game === "generic" && !options.game)) return null;
  const [found, error] = attempt(() => checkText(text, { ...options, game }));
  const findings = found ?? [error];
  return { game, isGuessed: !options.game, count: findings.length, findings: findings.slice(0, MOST_FINDINGS).map(fault) };
}

/**
 * @param {Question} question
 * @returns {Report}
 */
export function report({ text, from, game, flip }) {
  const named = { game: game.trim() || null };
  const [detected, unknown] = attempt(() => /** @type {Notation} */ (from) || detect(text, named));
  const isNearFeen = unknown?.code !== "unknown-game" && !detected && attempt(() => repair(text))[0];
  const notation = isNearFeen ? "feen" : detected;
  if (!notation) return { fault: unknown && fault(unknown) };

  const options = { ...named, from: notation };
  const [[nodes], [picture, error]] = [attempt(() => tree(text, notation)), attempt(() => svg(text, { ...options, flip }))];
  const parsed = { notation, tree: nodes, isTreeCut: nodes?.length === MOST_NODES, passes: notation === "feen" ? passes(Boolean(nodes), error) : null };
  if (error) {
    const [repaired] = attempt(() => (notation === "feen" ? repair(text) : convert(text, notation, { ...options, lenient: true })));
    return { ...parsed, fault: fault(error), repair: error.code === "unknown-game" ? null : repaired };
  }
  const others = /** @type {Notation[]} */ (Object.keys(TITLES)).filter((other) => other !== notation);
  return {
    ...parsed,
    svg: picture.length <= LARGEST_PICTURE ? picture : null,
    conversions: others.map((other) => conversion(text, other, options)),
    checks: checks(text, options),
  };
}
