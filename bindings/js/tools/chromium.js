// A headless Chromium, and static sites for it. CHROMIUM names the browser, if it is not `chromium` on the PATH.

import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { env } from "node:process";

import { chromium } from "playwright-core";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

const executablePath = env.CHROMIUM ?? env.PATH.split(delimiter).map((folder) => join(folder, "chromium")).find(existsSync);
export const browser = await chromium.launch({ executablePath });

/** Serves a folder until the process ends, and gives its address. */
export async function serve(folder) {
  const server = createServer(async ({ url }, response) => {
    const path = new URL(url, "http://site").pathname.replace(/\/$/, "/index.html");
    const body = await readFile(join(folder, path)).catch(() => null);
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(path)] ?? "application/octet-stream" }).end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening).unref());
  return `http://127.0.0.1:${server.address().port}/`;
}
