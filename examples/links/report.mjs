// Prints the example's report, in one screen.
import { styleText } from "node:util";

const WIDTH = 100;
const HEIGHT = 30;
const COLORS = { working: "green", broken: "red", invalid: "red", external: "blue" };

const paint = (style, text) => (process.stdout.hasColors?.() ? styleText(style, text) : text);
const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;
const isFaulty = ({ status }) => status === "broken" || status === "invalid";

/** Cuts the middle out of a line that is too long. */
function shorten(line) {
  return line.length <= WIDTH ? line : `${line.slice(0, WIDTH / 2)}…${line.slice(1 - WIDTH / 2)}`;
}

function asCode(value) {
  return Array.isArray(value) ? `[${value.map(asCode).join(", ")}]` : String(JSON.stringify(value));
}

/** The result goes beside the call if there is room, and below it otherwise. */
function callLines({ name, args, result, error }) {
  const call = `${name}(${args.map(asCode).join(", ")})`;
  const outcome = error ? `throws ${error.code}` : `=> ${asCode(result)}`;
  if (`${call} ${outcome}`.length <= WIDTH) return [`${call} ${paint("cyan", outcome)}`];
  return [shorten(call), paint("cyan", shorten(`    ${outcome}`))];
}

/** Leaves out a call that is in `shownLines` already. */
function linkLines({ page, link, status, calls }, shownLines) {
  const title = shorten(`// In ${page.join("/")}, the link ${asCode(link)} is ${status}:`);
  const newCalls = calls.map(callLines).filter(([first]) => !shownLines.includes(first));
  return ["", paint(COLORS[status], title), ...newCalls.flat()];
}

/** A link with an escape, a query or a fragment shows the most. Of equal links, the shortest is the easiest to read. */
function bestExample(results) {
  const score = ({ link }) => ["%", "?", "#"].filter((mark) => link.indexOf(mark) > 0).length;
  return results.toSorted((a, b) => score(b) - score(a) || a.link.length - b.link.length)[0];
}

export function printReport({ folder, pageCount, setupCalls, results, listAll }) {
  const withStatus = (status) => results.filter((result) => result.status === status);
  const faulty = results.filter(isFaulty);
  const lines = [
    paint("bold", shorten(`Checking the links in ${folder}, as if the folder were a website`)),
    "",
    `import * as path from "omnipath-fn";     // the rules of this operating system`,
    `import * as url from "omnipath-fn/url";  // the rules of a browser`,
    "// joinNames adds literal names. It escapes them in a URL, and throws for a name such as `..`.",
    "// namesBelow does the reverse. It returns the names, without escapes, query or fragment.",
    ...setupCalls.flatMap(callLines),
  ];

  // One link of each kind, as long as there is room left for the totals and the first faulty links.
  const reserved = 2 + Math.min(faulty.length, 3);
  for (const kind of [withStatus("working"), faulty, withStatus("external")]) {
    const example = kind.length ? linkLines(bestExample(kind), lines) : [];
    if (lines.length + example.length + reserved <= HEIGHT) lines.push(...example);
  }

  const totals = Object.keys(COLORS).map((status) => `${withStatus(status).length} ${status}`);
  const heading = `${count(results.length, "link")} in ${count(pageCount, "page")}`;
  lines.push("", paint("bold", `${heading}: ${totals.join(", ")} (not checked)`));

  const list = faulty.map(({ page, link, status }) => `  ${status.padEnd(9)}${page.join("/")}: ${link}`);
  const room = HEIGHT - lines.length;
  if (listAll) lines.push(...list);
  else if (list.length <= room) lines.push(...list.map(shorten));
  else
    lines.push(
      ...list.slice(0, room - 1).map(shorten),
      `  and ${list.length - room + 1} more. Add --all to list them.`,
    );
  console.log(lines.join("\n"));
}
