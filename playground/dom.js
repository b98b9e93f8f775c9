// Builds the page's parts. A string only ever becomes text.

/** @import { Span } from "./types.d.ts" */

/** How much of a long text is shown on either side of a span, and of the span itself. */
const NEAR = 160;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {...(Node | string)} children
 */
export function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * @template {HTMLElement} [Type=HTMLElement]
 * @param {string} id
 * @param {new () => Type} [type]
 * @returns {Type}
 */
export function part(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof (type ?? HTMLElement))) throw new TypeError(`the page has no such #${id}`);
  return /** @type {Type} */ (element);
}

/**
 * A sentence, with what stands between backticks as code.
 * @param {string} words
 */
export const prose = (words) => words.split(/`([^`]+)`/).map((run, place) => (place % 2 ? make("code", {}, run) : run));

/**
 * A picture that the library or the build has drawn.
 * @param {string} svg
 */
export const picture = (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;

/**
 * @param {string} text
 * @param {number} [most]
 */
export const shortened = (text, most = 2 * NEAR) =>
  text.length > most ? `${text.slice(0, most / 2)} … ${text.slice(-most / 2)}` : text;

/**
 * The text round a span, which is marked.
 * @param {string} text
 * @param {Span} span
 */
export function excerpt(text, [start, end]) {
  const before = (start > NEAR ? "… " : "") + text.slice(Math.max(0, start - NEAR), start);
  const after = text.slice(end, end + NEAR) + (text.length > end + NEAR ? " …" : "");
  return make("code", { class: "excerpt" }, before, make("mark", {}, shortened(text.slice(start, end))), after);
}

/**
 * @param {HTMLButtonElement} button
 * @param {() => string} text
 */
export function copies(button, text) {
  const label = button.textContent;
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text());
      button.textContent = "Copied";
    } catch {
      // A page that is served without HTTPS has no clipboard.
      prompt("Copy this:", text());
    }
    setTimeout(() => (button.textContent = label), 1500);
  });
  return button;
}
