// Drives the built page in headless Chromium.
//
//     SITE=target/playground node --test playground/page.test.js
//
// SHOTS is a folder for screenshots.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { env } from "node:process";
import { after, test } from "node:test";

import { browser, serve } from "../bindings/js/tools/chromium.js";

const FEN = "4k3/8/8/8/8/8/4P3/4K2R w K - 0 1";
const site = await serve(env.SITE);
after(() => browser.close());

const settled = (page) => page.waitForSelector("body[aria-busy=false]");

// Whatever a test does, the page may log no error, open no dialog and ask nothing of another host.
function onPage(name, steps, options = {}) {
  test(name, async () => {
    const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
    const [page, complaints] = [await context.newPage(), []];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("dialog", (dialog) => complaints.push(dialog.message()) && dialog.dismiss());
    context.on("request", (request) => request.url().startsWith(site) || complaints.push(request.url()));
    await page.goto(site);
    await settled(page);
    await steps(page, (text) => page.fill("#text", text).then(() => settled(page)));
    await context.close();
    assert.deepEqual(complaints, []);
  });
}

const texts = (page, selector) => page.locator(selector).allTextContents();
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

onPage("typing shows the board, the other notations and the checks", async (page, enter) => {
  await enter("");
  await page.locator("#text").pressSequentially(FEN);
  await settled(page);
  assert.deepEqual(await texts(page, "#outcome [role=img] > title"), ["k", "P", "K", "R"]);
  assert.match(await page.textContent("#as-feen"), /clocks-dropped/);
  await page.click("#as-feen button");
  assert.equal(await clipboard(page), "4k^3/8/8/8/8/8/4+P3/4K^2+R / W/w");
  assert.match(await page.textContent("#checks"), /As chess.*no findings/);
  await enter(FEN.replace("4k3", "4k2P"));
  assert.deepEqual(await texts(page, "#checks mark"), ["P"]);
});

onPage("a fault is underlined, with its section, and one click repairs it", async (page, enter) => {
  await enter("8/8 B2P/ C/c");
  assert.deepEqual(await texts(page, "#outcome mark, #outcome .fault b"), ["2P", "hand-order, section 11.2"]);
  assert.deepEqual(await texts(page, "#passes b"), ["passed", "passed", "failed", "not reached", "not reached"]);
  await page.click("#repair");
  await settled(page);
  assert.equal(await page.inputValue("#text"), "8/8 2PB/ C/c");
  assert.deepEqual(await texts(page, "#passes b"), Array(5).fill("passed"));
  for (const [place, text] of ["k//// / C/c", "8 / C/C", "8 PP/ C/c", "k//K / C/c", "1 2P/ C/c"].entries()) {
    await enter(text);
    assert.equal((await texts(page, "#passes b")).indexOf("failed"), place, text);
  }
});

onPage("a node lights its text and its production, by pointer or by key", async (page, enter) => {
  await enter("𝕂♚2/4 1");
  await page.hover("#tree li:has-text('blank_squares')");
  assert.deepEqual(await texts(page, "#pointed mark, #productions .lit h3"), ["2", "blank_squares"]);
  await enter("k2 /2p C/c");
  await page.focus("#tree [tabindex='0']");
  for (const key of ["End", "ArrowLeft", "ArrowUp"]) await page.keyboard.press(key);
  assert.deepEqual(await texts(page, "#pointed mark, #pointed h3"), ["p", "epin_token"]);
  assert.match(await page.textContent("#pointed p"), /^§4/);
});

onPage("every grammar has its diagrams, and every example is read", async (page) => {
  for (const notation of ["enhanced", "expanded", "pdn", "fen", "sfen", "kif", "csa", "feen"]) {
    await page.selectOption("#grammar", notation);
    const source = await readFile(new URL(`../grammar/${notation}.pest`, import.meta.url), "utf8");
    assert.deepEqual(await texts(page, "#productions :has(svg.railroad) h3"), source.match(/^\w+(?= *=)/gm));
  }
  for (const label of await texts(page, "#examples option:enabled")) {
    await page.selectOption("#examples", { label });
    await settled(page);
    assert.match(await page.textContent("#status"), /fault|incoherent/.test(label) ? /^Not valid FEEN/ : /^Valid/, label);
  }
});

onPage("a link holds the position", async (page, enter) => {
  await page.fill("#game", "minishogi");
  await page.check("#flip");
  await enter("4k/5/+P4/5/K4 b 2P 1");
  await page.click("#share");
  const other = await page.context().newPage();
  await other.goto(await clipboard(page));
  await settled(other);
  assert.equal(await other.inputValue("#text"), "4k/5/+P4/5/K4 b 2P 1");
  assert.equal(await other.innerHTML("#outcome"), await page.innerHTML("#outcome"));
});

onPage("markup is only ever text, from a link too", async (page) => {
  const attack = "</title></text><img src=x onerror=alert(1)><script>alert(1)</script>";
  for (const given of [{ text: attack }, { text: "<b>&<i> 0", from: "expanded" }, { text: FEN, game: attack, from: attack }]) {
    await page.goto("about:blank");
    await page.goto(`${site}#${new URLSearchParams(given)}`);
    await settled(page);
    assert.equal(await page.inputValue("#text"), given.text);
    assert.equal(await page.locator("main :is(img, script, i), #outcome svg b").count(), 0);
    assert.match(await page.textContent("#outcome"), /</);
  }
});

onPage("a text at the size limit leaves the page small, and working", async (page, enter) => {
  const longest = `${Array(65536).fill("+K^'").join("/")} / C/c`;
  for (const [text, said] of [[longest, /too large to draw/], ["a".repeat(524288), /unknown-notation/], [longest + longest, /a limit/]]) {
    await page.evaluate((hash) => (location.hash = hash), `#${new URLSearchParams({ text })}`);
    await page.waitForFunction((length) => document.getElementById("text").value.length === length, text.length);
    await settled(page);
    assert.match(await page.textContent("#outcome"), said);
    assert.ok((await page.locator("*").count()) < 6000 && (await page.textContent("main")).length < 100_000);
  }
  await enter(FEN);
  assert.equal(await page.textContent("#status"), "Valid FEN.");
});

for (const [width, colorScheme] of [[1280, "light"], [360, "dark"]]) {
  const looks = async (page) => {
    for (const label of ["Chess, in FEN", "Shogi, in SFEN", "A fault that can be repaired"]) {
      await page.selectOption("#examples", { label });
      await settled(page);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
      if (env.SHOTS) await page.screenshot({ path: join(env.SHOTS, `${width} ${label}.png`), fullPage: true });
    }
    const red = await page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor.match(/\d+/)[0]);
    assert.equal(red > 128 ? "light" : "dark", colorScheme);
  };
  onPage(`it fits ${width} pixels, in ${colorScheme} colours`, looks, { viewport: { width, height: 800 }, colorScheme });
}
