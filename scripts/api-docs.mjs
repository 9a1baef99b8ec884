// Writes docs/api.md from the doc comments. test/docs.test.ts fails when that file is stale.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { declarationsOf, sourceFiles } from "./doc-comments.mjs";

const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``;
const exportsOf = (files) => files.flatMap(declarationsOf).filter(({ isExported }) => isExported);

function functionsSection(files) {
  const declarations = exportsOf(files).filter(({ isFunction, example }) => isFunction && example);
  const index = declarations.map(({ name }) => `[\`${name}\`](#${name.toLowerCase()})`).join(" ");
  const entries = declarations.flatMap(({ name, texts, description, example }) => [
    `### ${name}`,
    fence("ts", texts.join("\n")),
    description,
    fence("js", example),
  ]);
  return [index, ...entries];
}

/** They share a file with public types, but no public signature names them. */
const INNER_TYPES = ["SplitPath", "AliasMatch", "Context", "Link"];

function typesSection(files) {
  const types = files.flatMap(declarationsOf).filter(({ isType, name }) => isType && !INNER_TYPES.includes(name));
  const texts = types.map(({ description, texts }) => (description ? `/** ${description} */\n` : "") + texts[0]);
  return fence("ts", texts.join("\n\n"));
}

export function apiDocs() {
  const compat = exportsOf(["entries/surface/slashCompat.ts"]).filter(({ isFunction }) => isFunction);
  const sections = [
    "# API",
    "Generated from the doc comments by `npm run docs`. Examples without a flavor show a POSIX host.",
    "## omnipath-fn",
    "Each function is also a deep import, such as `omnipath-fn/join`, by name and as the default.",
    ...functionsSection(sourceFiles("fns")),
    "### Types",
    typesSection(["utils/types.ts", "features/aliases/match.ts", ...sourceFiles("fns")]),
    "## omnipath-fn/slash",
    "Besides the [surface of each flavor entry](flavors.md#the-flavor-entries) and the forward-slash helpers, these take their arguments as pathe and upath do.",
    fence("ts", compat.map(({ description, texts }) => `/** ${description} */\n${texts[0]}`).join("\n\n")),
    "## omnipath-fn/omnipath",
    'The class is the default export: `import OmniPath from "omnipath-fn/omnipath"`. See [its habits](migrating.md#omnipath).',
    typesSection(["entries/omnipath/types.ts"]),
    "## omnipath-fn/imports",
    ...functionsSection(sourceFiles("imports/fns")),
    "### Types of /imports",
    typesSection(["imports/types.ts", "imports/folder/link.ts", ...sourceFiles("imports/fns")]),
  ];
  return `${sections.join("\n\n")}\n`;
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  writeFileSync(new URL("../docs/api.md", import.meta.url), apiDocs());
}
