// The passes, the parse tree and the productions.

/** @import { Grammars, Production, Report, TreeNode } from "./types.d.ts" */
import { excerpt, make, part, picture, prose, shortened } from "./dom.js";

/** @param {Production} production */
function card({ name, about, text, svg }) {
  const words = make("div", {}, make("h3", {}, name), make("p", {}, ...prose(about)), make("pre", {}, text));
  const drawing = picture(svg);
  // It has only a view box, and would grow to fill its place.
  drawing.setAttribute("width", drawing.getAttribute("viewBox")?.split(" ")[2] ?? "");
  const track = make("div", { class: "track", role: "img", "aria-label": `The railroad diagram of ${name}` }, drawing);
  return make("article", { class: "production", "data-name": name }, words, track);
}

/**
 * @param {Grammars} grammars
 * @param {string} notation
 */
export function showGrammar(grammars, notation) {
  const [list, choice] = [part("productions"), part("grammar", HTMLSelectElement)];
  if (list.dataset.notation === notation) return;
  list.dataset.notation = choice.value = notation;
  list.replaceChildren(...grammars[notation].map(card));
}

/**
 * Lights a node's text and its production.
 * @param {string} text
 * @param {TreeNode} node
 * @param {Production[]} productions
 */
function light(text, node, productions) {
  const production = productions.filter(({ name }) => name === node.production);
  part("pointed").replaceChildren(excerpt(text, node.span), ...production.map(card));
  for (const other of part("productions").children) {
    other.classList.toggle("lit", other.getAttribute("data-name") === node.production);
  }
}

/** @param {Element} item */
const depth = (item) => Number(item.getAttribute("aria-level"));

/**
 * The tree is one stop for the tab key. Arrows move inside it.
 * @param {KeyboardEvent} event
 */
export function moveInTree(event) {
  const items = [...part("tree").querySelectorAll("li")];
  const at = items.findIndex((item) => item === document.activeElement);
  /** @type {Record<string, HTMLElement | undefined>} */
  const targets = {
    ArrowUp: items[at - 1],
    ArrowDown: items[at + 1],
    ArrowLeft: items.slice(0, at).findLast((item) => depth(item) < depth(items[at])),
    ArrowRight: items.slice(at + 1, at + 2).find((item) => depth(item) > depth(items[at])),
    Home: items[0],
    End: items.at(-1),
  };
  if (Object.hasOwn(targets, event.key)) {
    event.preventDefault();
    targets[event.key]?.focus();
  }
}

/**
 * @param {string} text
 * @param {Report} report
 * @param {Grammars} grammars
 */
export function showTree(text, { notation, tree = [], isTreeCut, passes }, grammars) {
  const productions = grammars[notation ?? ""] ?? [];
  if (notation && productions.length) showGrammar(grammars, notation);
  const items = tree.map((node) => {
    const matched = make("code", {}, shortened(text.slice(...node.span), 24));
    const item = make("li", { role: "treeitem", "aria-level": `${node.depth + 1}`, tabindex: "-1" }, node.production, " ", matched);
    item.style.paddingLeft = `${node.depth + 0.5}em`;
    const point = () => {
      const previous = part("tree").querySelector("[aria-selected=true]");
      previous?.setAttribute("tabindex", "-1");
      previous?.removeAttribute("aria-selected");
      item.setAttribute("tabindex", "0");
      item.setAttribute("aria-selected", "true");
      light(text, node, productions);
    };
    item.addEventListener("pointerenter", point);
    item.addEventListener("focus", point);
    return item;
  });
  part("tree").replaceChildren(...items);
  part("parsed").hidden = items.length === 0;
  items[0]?.dispatchEvent(new Event("focus"));

  const cut = isTreeCut ? `These are the first ${items.length} nodes.` : "Point at a node, or move through them with the arrow keys.";
  part("about-tree").textContent = items.length ? cut : "No grammar takes the text as it stands, so it has no tree.";
  const steps = (passes ?? []).map(({ name, section, state }) =>
    make("li", { "data-state": state }, `${name} §${section}: `, make("b", {}, state)),
  );
  part("passes").replaceChildren(...steps);
}
