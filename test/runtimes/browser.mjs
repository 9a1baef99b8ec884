// Runs the cases in Chromium, from pages served on localhost, and drives the playground.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { compare } from "./cases.mjs";

const PROJECT = new URL("../..", import.meta.url);
const TYPES = { mjs: "text/javascript", js: "text/javascript", css: "text/css", html: "text/html" };

async function serve() {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const body =
      pathname === "/some/page.html"
        ? "<!doctype html>"
        : await readFile(new URL(`.${pathname}`, PROJECT)).catch(() => null);
    response
      .writeHead(body ? 200 : 404, { "content-type": `${TYPES[pathname.split(".").at(-1)]}; charset=utf-8` })
      .end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  return server;
}

const answersOf = (page, functionName) => page.locator(`#${functionName} td`).allTextContents();

async function checkAnswers(page, origin) {
  const errors = [];
  page.on("pageerror", ({ message }) => errors.push(message));
  await page.goto(`${origin}/examples/playground.html`);
  await page.fill("#path", "\\\\nas\\docs\\a\\..\\b.txt");
  const normalized = await answersOf(page, "normalize");
  await page.fill("#path", "https://example.com/a/b.txt?v=1");
  await page.fill("#name", "pack #2.zip");
  const marked = await page.locator(".part.named").allInnerTexts();
  const [joined] = await answersOf(page, "joinNames");
  await page.fill("#path", "/a");
  await page.fill("#other", "https://example.com/b");
  const [, , resolvedInPosix] = await answersOf(page, "resolve");
  await page.getByRole("button", { name: "# in a name" }).click();
  const extensions = await page.locator("#extname .differs").allTextContents();
  const addresses = (await answersOf(page, "toUrlString")).slice(0, 2);
  const rowsWithNoAnswer = await page.locator("tr[id]:not(:has(td:not(.error)))").count();
  const markup = "<img src=x onerror=alert(1)><b>";
  await page.fill("#path", markup);
  const [injected, shown] = [await page.locator("img, b").count(), await page.locator("#parts code").allTextContents()];
  await page.fill("#cwd", "relative");
  const error = await page.locator("#toUrlString .error").first().textContent();
  return [
    compare("marks the parts", () => marked, [
      "https:\nprotocol",
      "example.com\nhostname",
      "/a\ndir",
      "b\nname",
      ".txt\next",
      "?v=1\nsearch",
    ]),
    compare("shows auto on a server and in a page, then each flavor", () => normalized, [
      "\\\\nas\\docs\\a\\..\\b.txt",
      "//nas/docs/b.txt",
      "\\\\nas\\docs\\a\\..\\b.txt",
      "\\\\nas\\docs\\b.txt",
      "//nas/docs/b.txt",
      "//nas/docs/b.txt",
    ]),
    compare("joins a name", () => joined, "https://example.com/a/b.txt/pack%20%232.zip?v=1"),
    // The class would honour the URL.
    compare("calls the root functions", () => resolvedInPosix, "/a/https:/example.com/b"),
    compare("marks where a server and a page differ", () => extensions, [".pdf", '""']),
    compare("starts the server in cwd, and the page at its address", () => addresses, [
      "file:///home/dev/scans/Invoice%20%2312.pdf",
      `${origin}/examples/scans/Invoice%20#12.pdf`,
    ]),
    compare("has an answer for each call", () => rowsWithNoAnswer, 0),
    compare("keeps typed text as text", () => [injected, shown.join("")], [0, markup]),
    compare("shows an error in its cell", () => error.includes("cwd"), true),
    compare("throws nothing", () => errors, []),
  ];
}

async function checkNarrowScreen(page, origin) {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(`${origin}/examples/playground.html`);
  await page.fill("#path", `${"long".repeat(40)}/Invoice #12.pdf`);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  const answers = await page
    .locator("#extname td:visible")
    .evaluateAll((cells) => cells.map((cell) => [getComputedStyle(cell, "::before").content, cell.textContent]));
  return [
    compare("fits 390 px", () => width, 390),
    compare("shows each answer once at 390 px, under its columns", () => answers, [
      ['"auto (server) · posix · win32 · slash"', ".pdf"],
      ['"auto (page) · url"', '""'],
    ]),
  ];
}

/** One report for each way of loading the package. */
export async function runInChromium(executablePath) {
  const server = await serve();
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-quic"];
  const browser = await chromium.launch({ executablePath, args }).catch((error) => {
    server.close();
    throw error;
  });
  try {
    const origin = `http://127.0.0.1:${server.address().port}`;
    const host = { flavor: "url", folder: `${origin}/some/` };
    const page = await browser.newPage();
    await page.goto(`${origin}/some/page.html?a=/b#c`);
    const reports = {};
    reports.module = await page.evaluate(
      async (host) => (await import("/test/runtimes/cases.mjs")).runModules(host),
      host,
    );
    reports.worker = await page.evaluate(
      () =>
        new Promise((resolve, reject) => {
          const worker = new Worker("/test/runtimes/worker.mjs", { type: "module" });
          worker.onmessage = ({ data }) => resolve(data);
          worker.onerror = ({ message }) => reject(new Error(message ?? "the worker did not load"));
        }),
    );
    await page.addScriptTag({ url: "/dist/omnipath.global.js" });
    reports["script tag"] = await page.evaluate(
      async (host) => (await import("/test/runtimes/cases.mjs")).runCases(OmniPath, host),
      host,
    );
    reports.playground = [...(await checkAnswers(page, origin)), ...(await checkNarrowScreen(page, origin))];
    return Object.entries(reports).map(([how, results]) => ({ version: `${browser.version()}, ${how}`, results }));
  } finally {
    await browser.close();
    server.close();
  }
}
