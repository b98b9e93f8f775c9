// Runs the library away from the page, which a long text would otherwise freeze.

/** @import { Question } from "./types.d.ts" */
import { GRAMMARS } from "./grammars.js";
import { report } from "./report.js";

addEventListener("message", (/** @type {MessageEvent<Question>} */ { data: question }) => {
  try {
    postMessage({ question, report: report(question) });
  } catch (error) {
    postMessage({ failure: String(error) });
  }
});

postMessage({ grammars: GRAMMARS });
