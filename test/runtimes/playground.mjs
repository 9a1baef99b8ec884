// Drives the playground in a browser, from the address that examples/serve.mjs prints.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { win32 } from "node:path";
import { fileURLToPath } from "node:url";
import { ALL_CALLS } from "../../examples/playground/calls.js";
import { SAMPLES } from "../../examples/playground/samples.js";
import { compare } from "./cases.mjs";

const PROJECT = fileURLToPath(new URL("../..", import.meta.url));

const check = (what, actual, expected) => compare(what, () => actual, expected);

/** Waits for the workers' results, and returns the text of each element that matches. */
async function texts(page, selector) {
  await page.waitForSelector('main[aria-busy="false"]');
  return page.locator(selector).allTextContents();
}

/** The comparison for one function, as an object from each flavor to its result. */
async function comparison(page, name) {
  await texts(page, "dd");
  const entries = await page
    .locator(`#${name} li`)
    .evaluateAll((tags) => tags.map((tag) => [tag.textContent, tag.closest("dd").lastChild.textContent]));
  return Object.fromEntries(entries.sort());
}

async function fill(page, inputs) {
  for (const [id, value] of Object.entries(inputs)) await page.fill(`#${id}`, value);
}

async function checkOpening(page) {
  const results = [
    check("opens with five results and no comparison", (await texts(page, "dd")).length, 5),
    check("marks the parts", await texts(page, ".part.named > *"), [
      ...["https:", "protocol", "example.com", "hostname", "/docs/img", "dir", "our%20logo", "name"],
      ...[".svg", "ext", "?v=2", "search", "#top", "hash"],
    ]),
    check("joins a name", await texts(page, "#joinNames dd"), ['"https://example.com/docs/C%23%20notes.pdf"']),
  ];
  for (const [name, { featured }] of Object.entries(SAMPLES)) {
    await page.getByRole("button", { name }).click();
    const values = await texts(page, "dd .value");
    const useful = values.filter((value) => !["undefined", "false", '""', "[]"].includes(value));
    results.push(check(`has a useful result for each call of "${name}"`, useful.length, featured.length));
  }
  return results;
}

async function checkComparison(page) {
  await page.getByRole("button", { name: "Linux file" }).click();
  await page.selectOption("#group", "All groups");
  await page.check("#compare");
  const rowsWithValue = await texts(page, "#results > div:has(.value) b");
  await fill(page, { path: "\\\\nas\\docs\\a\\..\\b.txt" });
  const normalized = await comparison(page, "normalize");
  await page.click("summary");
  await fill(page, { path: "a #1", "linux-directory": "/srv", "win32-directory": "D:\\work" });
  const addresses = await comparison(page, "toUrlString");
  await fill(page, { "linux-directory": "relative" });
  return [
    check(
      "has a result for every function",
      rowsWithValue,
      ALL_CALLS.map(({ name }) => name),
    ),
    check("compares the flavors", normalized, {
      "auto in a browser": '"//nas/docs/b.txt"',
      "auto on Linux": '"\\\\nas\\docs\\a\\..\\b.txt"',
      "auto on Windows": '"\\\\nas\\docs\\b.txt"',
      posix: '"\\\\nas\\docs\\a\\..\\b.txt"',
      slash: '"//nas/docs/b.txt"',
      url: '"//nas/docs/b.txt"',
      win32: '"\\\\nas\\docs\\b.txt"',
    }),
    check(
      "starts each host in its own working directory",
      ["auto on Linux", "auto on Windows", "auto in a browser"].map((flavor) => addresses[flavor]),
      ['"file:///srv/a%20%231"', '"file:///D:/work/a%20%231"', '"https://example.com/app/a%20#1"'],
    ),
    check("explains a bad working directory", await texts(page, "#linux-directory + small"), [
      "Enter an absolute path such as /home/dev. The results still use /srv",
    ]),
  ];
}

async function checkAutoOnWindows(page) {
  const cwd = "C:\\Users\\dev";
  await page.selectOption("#group", "All groups");
  await page.selectOption("#flavor", "auto on Windows");
  const results = [];
  const expectResult = async (name, input, expected) => {
    const shown = typeof expected === "string" ? `"${expected}"` : String(expected);
    results.push(check(`auto on Windows: ${name} of ${input}`, await texts(page, `#${name} dd`), [shown]));
  };
  await fill(page, { folder: "a", link: "..\\b" });
  for (const path of ["a/b #1.txt", "\\a\\..\\b", "c:x.y", "C:/A/", "\\\\nas\\docs\\a"]) {
    await fill(page, { path });
    for (const name of ["normalize", "dirname", "basename", "extname", "isAbsolute"])
      await expectResult(name, path, win32[name](path));
    const absolute = win32.resolve(cwd, path);
    await expectResult("resolve", path, win32.resolve(absolute, "..\\b"));
    await expectResult("relative", path, win32.relative(win32.resolve(cwd, "a"), absolute));
    await expectResult("toNamespacedPath", path, win32.toNamespacedPath(absolute));
  }
  // The flavor win32 fails the first of these, and the option `fallback: "win32"` fails the second.
  await fill(page, { path: "https://example.com/a/../b" });
  await expectResult("normalize", "a URL", "https://example.com/b");
  await fill(page, { path: "src\\A.TS", glob: "src/*.ts" });
  await expectResult("matchesGlob", "another letter case", true);
  return results;
}

async function checkBadInput(page) {
  const markup = "<img src=x onerror=alert(1)><i>";
  await page.selectOption("#flavor", "posix");
  await fill(page, { path: markup, name: ".." });
  const shown = (await texts(page, "#parts code")).join("");
  const [thrown] = await texts(page, "#joinNames .thrown");
  return [
    check("keeps typed text as text", [shown, await texts(page, "img, i")], [markup, []]),
    check("shows an error beside its call", thrown.split(":")[0], "Throws ERR_PATH_ESCAPE"),
  ];
}

async function checkKeyboard(page) {
  const stops = [];
  for (const name of [...Object.keys(SAMPLES), "path", "flavor", "group", "compare"]) {
    await page.keyboard.press("Tab");
    stops.push([await page.evaluate(() => document.activeElement.id || document.activeElement.textContent), name]);
  }
  await page.keyboard.press("Space");
  const marked = await texts(page, "#joinNames mark");
  const unlabelled = await page
    .locator("input, select")
    .evaluateAll((fields) => fields.filter((field) => !field.labels[0]?.querySelector("span").textContent).length);
  return [
    check(
      "reaches the controls with Tab",
      stops.filter(([actual, expected]) => actual !== expected),
      [],
    ),
    check("opens the comparison with Space", marked, ["url"]),
    check("labels every input", unlabelled, 0),
  ];
}

async function checkPhone(page) {
  await page.setViewportSize({ width: 320, height: 700 });
  await page.selectOption("#group", "All groups");
  await page.check("#compare");
  await page.click("summary");
  await fill(page, { path: `${"long".repeat(40)}/Invoice #12.pdf` });
  await texts(page, "dd");
  return [check("fits 320 px", await page.evaluate(() => document.documentElement.scrollWidth), 320)];
}

export async function checkPlayground(browser) {
  const options = { cwd: PROJECT, stdio: ["ignore", "pipe", "inherit"] };
  const server = spawn(process.execPath, ["examples/serve.mjs", ".", "0"], options);
  try {
    const [address] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    const page = await browser.newPage();
    page.setDefaultTimeout(600_000);
    const errors = [];
    page.on("pageerror", ({ message }) => errors.push(message));
    const results = [];
    for (const run of [checkOpening, checkComparison, checkAutoOnWindows, checkBadInput, checkKeyboard, checkPhone]) {
      await page.goto(String(address).trim());
      await texts(page, "dd");
      results.push(...(await run(page)));
    }
    return [...results, check("throws nothing", errors, [])];
  } finally {
    server.kill();
  }
}
