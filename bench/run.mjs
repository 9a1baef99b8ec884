// npm run bench -- [ratios] [sizes] [cold] [linear] [imports] [--write]
// Prints the chosen sections, or all, as Markdown. `--write` also puts them in docs/performance.md.
import { readFileSync, writeFileSync } from "node:fs";
import { cold } from "./cold.mjs";
import { imports } from "./imports.mjs";
import { ratios } from "./ratios.mjs";
import { here, measure, table } from "./section.mjs";
import { LIMITS, LINKS_AND_BASES, sizeOf } from "./sizes.mjs";

const shouldWrite = process.argv.includes("--write");

/** ufo's closest function, where it has another name. */
const UFO_NAMES = { resolveLink: "resolveURL", hasOrigin: "hasProtocol" };
const LINKS_AND_BASES_AIM = 2500;

function webAddressSizes() {
  const sizesOf = (names) => [
    sizeOf(names, "omnipath-fn/url"),
    sizeOf(
      names.replace(/\w+/g, (name) => UFO_NAMES[name] ?? name),
      "ufo",
    ),
  ];
  const row = (name) => [`\`${name}\``, ...sizesOf(name), `\`${UFO_NAMES[name] ?? name}\``, ""];
  const [ours, theirs] = sizesOf(LINKS_AND_BASES);
  const aim = `${LINKS_AND_BASES_AIM}${ours > LINKS_AND_BASES_AIM ? " (missed)" : ""}`;
  return table(
    ["imported from `/url`", "bytes", "ufo's bytes", "ufo's function", "aim"],
    [
      ...LINKS_AND_BASES.split(", ").map(row),
      ["these six together", ours, theirs, "these six together", aim],
      ...["encodePath", "decodePath"].map(row),
    ],
  );
}

function sizes() {
  const rows = LIMITS.map(([names, entry, limit]) => [`\`${names}\``, `\`${entry}\``, sizeOf(names, entry), limit]);
  const others = [
    ["joinURL, encodeParam, withQuery", "ufo"],
    ["joinNames, withQuery", "omnipath-fn"],
    ["matchesGlob", "omnipath-fn"],
    ["join, dirname", "pathe"],
    ["default", "@jridgewell/resolve-uri"],
  ];
  const general = table(
    ["imported", "from", "bytes", "limit"],
    [...rows, ...others.map(([names, entry]) => [`\`${names}\``, `\`${entry}\``, sizeOf(names, entry), ""])],
  );
  return `${general}\n\n${webAddressSizes()}`;
}

function linear() {
  const { count, medianGrowth, steepest, slowest, parts } = measure(
    process.execPath,
    "--max-old-space-size=512",
    here("linear.mjs"),
  );
  const row = (label, { name, flavor, unit, times }) => [
    label,
    `\`${name}\`, ${flavor}, \`${JSON.stringify(unit)}\``,
    ...times.map((time) => time.toFixed(2)),
  ];
  const [first, second] = medianGrowth.map((growth) => growth.toFixed(1));
  const summary = `Over ${count} cases, the median time grows ${first} times from 10 kB to 100 kB, and ${second} times from there to 1 MB.`;
  const manyParts = `\`resolve\` of a URL through ${parts.counts.join(", ")} parts takes ${parts.times.map((time) => time.toFixed(1)).join(", ")} ms.`;
  return `${summary} ${manyParts}\n\n${table(["ms", "case", "10 kB", "100 kB", "1 MB", "10 MB"], [row("steepest", steepest), row("slowest", slowest)])}`;
}

const SECTIONS = { ratios, sizes, cold, linear, imports };
const asked = process.argv.slice(2).filter((argument) => argument !== "--write");
const unknown = asked.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) throw new Error(`No section "${unknown}". There are: ${Object.keys(SECTIONS).join(", ")}`);

for (const name of asked.length ? asked : Object.keys(SECTIONS)) {
  const text = SECTIONS[name]({ shouldWrite });
  console.log(`## ${name}\n\n${text}\n`);
  if (!shouldWrite) continue;
  const page = here("../docs/performance.md");
  const region = new RegExp(`(<!-- bench ${name} -->).*?(<!-- end -->)`, "s");
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(region, (_, start, end) => `${start}\n\n${text}\n\n${end}`),
  );
}
