// Joins the form, the link and the worker.

/** @import { Grammars, Message, Question } from "./types.d.ts" */
import { copies, make, part } from "./dom.js";
import { moveInTree, showGrammar, showTree } from "./grammar.js";
import { showPosition } from "./position.js";
import { TITLES } from "./titles.js";

const text = part("text", HTMLTextAreaElement);
const from = part("from", HTMLSelectElement);
const game = part("game", HTMLInputElement);
const flip = part("flip", HTMLInputElement);
const examples = part("examples", HTMLSelectElement);
const grammar = part("grammar", HTMLSelectElement);
const worker = new Worker("worker.js", { type: "module" });

/** @type {Grammars} */
let grammars = {};
// The worker gets one question at a time, and then only the latest. It starts by sending the grammars.
let isBusy = true;
let isStale = false;

/** @returns {Question} */
const question = () => ({ text: text.value, from: from.value, game: game.value, flip: flip.checked });

function link() {
  const given = Object.entries(question()).filter(([name, value]) => value || name === "text");
  return new URL(`#${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`, location.href).href;
}

/** @param {string} value */
const option = (value) => make("option", { value }, TITLES[value]);

function ask() {
  isStale = isBusy;
  if (!isBusy) worker.postMessage(question());
  isBusy = true;
  document.body.setAttribute("aria-busy", "true");
}

/** @param {Partial<Question>} given */
function fill(given) {
  text.value = given.text ?? "";
  from.value = Object.hasOwn(TITLES, given.from ?? "") ? String(given.from) : "";
  game.value = given.game ?? "";
  flip.checked = Boolean(given.flip);
  ask();
}

function followLink() {
  const given = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  fill({ text: examples.options[1].value, ...given });
}

/** @type {ReturnType<typeof setTimeout> | undefined} */
let pendingLink;

/** Browsers limit how often the address may change. */
function keepLink() {
  clearTimeout(pendingLink);
  pendingLink = setTimeout(() => history.replaceState(null, "", link()), 300);
}

/** @param {string} repaired */
function replace(repaired) {
  fill({ ...question(), text: repaired });
  keepLink();
  text.focus();
}

worker.addEventListener("message", (/** @type {MessageEvent<Message>} */ { data }) => {
  if ("grammars" in data) {
    grammars = data.grammars;
    // A packed notation has none.
    grammar.append(...Object.keys(TITLES).filter((notation) => notation in grammars).map(option));
    showGrammar(grammars, "feen");
  } else if ("report" in data) {
    showPosition(data.question.text, data.report, replace);
    showTree(data.question.text, data.report, grammars);
  } else {
    part("status").textContent = `The library could not run: ${data.failure}`;
    part("outcome").replaceChildren();
    part("valid").hidden = part("parsed").hidden = true;
  }
  isBusy = false;
  if (isStale) ask();
  else document.body.setAttribute("aria-busy", "false");
});

from.append(...Object.keys(TITLES).map(option));
for (const control of [text, from, game, flip]) {
  control.addEventListener("input", () => {
    examples.selectedIndex = 0;
    ask();
    keepLink();
  });
}
examples.addEventListener("change", () => {
  fill({ text: examples.value, game: examples.selectedOptions[0].dataset.game });
  keepLink();
});
grammar.addEventListener("change", () => showGrammar(grammars, grammar.value));
const theme = part("theme", HTMLSelectElement);
theme.addEventListener("change", () => (document.documentElement.style.colorScheme = theme.value));
part("tree").addEventListener("keydown", moveInTree);
copies(part("share", HTMLButtonElement), link);
addEventListener("hashchange", followLink);
followLink();
