// The board or the fault, the other notations, and the game checks.

/** @import { Checks, Conversion, Fault, Report } from "./types.d.ts" */
import { copies, excerpt, make, part, picture, prose, shortened } from "./dom.js";
import { NOTES } from "./grammars.js";
import { TITLES } from "./titles.js";

/** @param {string[]} notes */
const noteList = (notes) =>
  make("ul", { class: "notes" }, ...notes.map((note) => make("li", {}, make("b", {}, note), " ", ...prose(NOTES[note]))));

/**
 * @param {string} text
 * @param {Fault} fault
 */
function faultBox(text, { code, section, message, span }) {
  const rule = section === "limit" ? ", a limit" : section && `, section ${section}`;
  return make("div", { class: "fault" }, excerpt(text, span), make("p", {}, make("b", {}, code + rule), ": ", ...prose(message)));
}

/**
 * @param {string} text
 * @param {Report} report
 * @param {(text: string) => void} replace
 * @returns {(Node | string)[]}
 */
function outcome(text, { fault, repair, svg }, replace) {
  if (!fault) return [svg ? picture(svg) : make("p", {}, "It is valid, and too large to draw.")];
  if (!repair) return [faultBox(text, fault)];
  const button = make("button", { type: "button", id: "repair" }, "Repair");
  button.addEventListener("click", () => replace(repair.value));
  const offer = make("p", {}, button, " to ", make("code", {}, shortened(repair.value)));
  return [faultBox(text, fault), offer, noteList(repair.notes)];
}

/** @param {Conversion} conversion */
function conversionRow({ notation, text, refusal, notes }) {
  const title = make("dt", {}, TITLES[notation]);
  if (text === undefined) return [title, make("dd", { class: "faint" }, ...prose(refusal ?? ""))];
  const copy = copies(make("button", { type: "button", "aria-label": `Copy as ${TITLES[notation]}` }, "Copy"), () => text);
  return [title, make("dd", { id: `as-${notation}` }, copy, make("code", {}, shortened(text)), noteList(notes))];
}

/**
 * @param {string} text
 * @param {Checks | null | undefined} checks
 */
function findings(text, checks) {
  if (!checks) return [make("p", { class: "faint" }, "Name a game to check the position against it.")];
  const game = checks.isGuessed ? `${checks.game}, which the board suggests` : checks.game;
  const count = checks.count === 1 ? "1 finding" : `${checks.count || "no"} findings`;
  return [make("p", {}, `As ${game}: ${count}.`), ...checks.findings.map((finding) => faultBox(text, finding))];
}

/**
 * @param {string} text
 * @param {Report} report
 * @param {(text: string) => void} replace Puts another text in the place of the user's.
 */
export function showPosition(text, report, replace) {
  const title = report.notation && TITLES[report.notation];
  part("status").textContent = report.fault ? `Not valid${title ? ` ${title}` : ""}.` : `Valid ${title}.`;
  part("outcome").replaceChildren(...outcome(text, report, replace));
  part("valid").hidden = Boolean(report.fault);
  part("conversions").replaceChildren(...(report.conversions ?? []).flatMap(conversionRow));
  part("checks").replaceChildren(...findings(text, report.checks));
}
