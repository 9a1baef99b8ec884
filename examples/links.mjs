// Finds the broken links in a folder of Markdown and HTML pages, and shows the calls that do it.
//   npm run example -- [folder] [--all]
//
// A link is a URL and a file has a path, so the job needs both sets of rules. Each page gets the address that
// it would have on a website. A link is followed from there, and its target is turned back into a file.
import { existsSync } from "node:fs";
import * as pathFunctions from "omnipath-fn";
import * as urlFunctions from "omnipath-fn/url";
import { readArguments } from "./links/arguments.mjs";
import { readPages } from "./links/pages.mjs";
import { recorded, takeCalls } from "./links/record.mjs";
import { printReport } from "./links/report.mjs";

// These are the library's own functions. `recorded` only notes each call and its result, for the report.
const path = recorded("path", pathFunctions);
const url = recorded("url", urlFunctions);

const { folder, folderName, listAll } = readArguments();

// Nothing is ever requested from this address.
const site = url.joinNames("https://site.test", folderName);
const setupCalls = takeCalls();

/** `page` is a list of names, such as `["guides", "C# basics.md"]`. */
function checkLink(page, link) {
  try {
    // Names become a URL, in which "C# basics.md" is escaped as "C%23%20basics.md".
    const address = url.joinNames(site, ...page);
    // The link is followed as a browser follows it.
    const target = url.resolve(address, link);
    // The URL becomes names again, without its escapes, query and fragment.
    const names = url.namesBelow(target, site);
    if (!names) return "external";
    // Names become a path for this operating system. A name such as "../secret" would throw.
    const file = path.joinNames(folder, ...names);
    return existsSync(file) ? "working" : "broken";
  } catch (error) {
    if (error.code === "ERR_INVALID_URL" || error.code === "ERR_PATH_ESCAPE") return "invalid";
    throw error;
  }
}

const pages = readPages(folder);
const results = [];
for (const { page, links } of pages) {
  for (const link of links) {
    const status = checkLink(page, link);
    results.push({ page, link, status, calls: takeCalls() });
  }
}
printReport({ folder, pageCount: pages.length, setupCalls, results, listAll });
