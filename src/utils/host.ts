import type { Flavor } from "./types";

interface Host {
  process?: {
    platform?: string;
    versions?: { node?: string };
    env?: Record<string, string | undefined>;
    cwd?: () => string;
  };
  location?: { href: string };
}

function detectHostFlavor({ process }: Host): Flavor {
  if (process?.platform === "win32") return "win32";
  // Bundlers put a `process` in pages and jsdom puts a `location` in Node, so neither tells alone.
  return !process?.versions?.node && (globalThis as Host).location ? "url" : "posix";
}

/** The flavor of plain paths here. Read once, because reading `process` costs as much as a `dirname`. */
export const hostFlavor: Flavor = /* @__PURE__ */ detectHostFlavor(globalThis);

/** The working directory as the host spells it, or `/` where there is none. */
export function hostCwd(): string {
  return (globalThis as Host).process?.cwd?.() ?? "/";
}

/** Windows keeps a working directory for each drive, in variables named like `=C:`. */
export function hostCwdOnDrive(drive: string): string {
  // Only there is the environment read, for which Deno asks a permission.
  return (drive && hostFlavor === "win32" && (globalThis as Host).process?.env?.[`=${drive}`]) || hostCwd();
}

const BLOB_SCHEME = /^blob:/;

/** The address of the page or worker, or `""`. A worker made from a blob has its maker's origin. */
export function hostPage(): string {
  return (hostFlavor === "url" && (globalThis as Host).location?.href.replace(BLOB_SCHEME, "")) || "";
}

/** Whether the host's own `node:path` lets wildcards ignore letter case. */
export function hostGlobsIgnoreCase(): boolean {
  return hostFlavor === "win32" || (globalThis as Host).process?.platform === "darwin";
}

/** A class of the URL Standard, where the host has it. */
export function hostClass(name: "URL" | "URLSearchParams"): unknown {
  return globalThis[name];
}
