// The installed package in Chromium: with no bundler, in a worker, and through Vite. PROJECT is as in package.test.js.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { env } from "node:process";
import { after, test } from "node:test";

import { build, createServer } from "vite";

import { browser, serve } from "./chromium.js";

after(() => browser.close());

/** Writes a page that converts a position itself and in a worker, and gives its name. */
function page(name, specifier) {
  const start = `import { convert } from "${specifier}";\n`;
  writeFileSync(`${env.PROJECT}/${name}-worker.js`, `${start}onmessage = ({ data }) => postMessage(convert(data, "fen").value);`);
  writeFileSync(
    `${env.PROJECT}/${name}.html`,
    `<!doctype html><body><script type="module">${start}
      const worker = new Worker(new URL("./${name}-worker.js", import.meta.url), { type: "module" });
      worker.postMessage(convert("7k/8/8/8/8/8/8/K7 b - -").value);
      worker.onmessage = ({ data }) => (document.body.innerHTML = "<output>" + data + "</output>");
    </script>`,
  );
  return `${name}.html`;
}

async function assertConverts(url) {
  const tab = await browser.newPage();
  await tab.goto(url);
  assert.equal(await tab.textContent("output"), "7k/8/8/8/8/8/8/K7 b - - 0 1");
}

test("with no bundler", async () => {
  await assertConverts((await serve(env.PROJECT)) + page("plain", "./node_modules/feen/bindings/js/index.js"));
});

test("through Vite's build and its development server", async (t) => {
  const [name, settings] = [page("index", "feen"), { root: env.PROJECT, configFile: false, logLevel: "error" }];
  await build(settings);
  await assertConverts((await serve(`${env.PROJECT}/dist`)) + name);
  const server = await (await createServer({ ...settings, server: { host: "127.0.0.1" } })).listen();
  t.after(() => server.close());
  await assertConverts(server.resolvedUrls.local[0]);
});
