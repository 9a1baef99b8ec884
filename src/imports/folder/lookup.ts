import { type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import { extensionOf } from "../specifier";
import { disk } from "./paths";
import { naming } from "./read";

/** What a specifier leads to. */
export interface Target {
  file: string;
  /** `other` is an asset, or a folder whose package.json names its entry: such a specifier is left alone. */
  kind: "file" | "index" | "other";
  /** The extension that the lookup tried when it found the file. */
  ext: string;
  /** The extension in the specifier that `ext` stands for, if any. */
  writtenExt: string;
}

const PLAIN = [".ts", ".tsx", ".d.ts", ".js", ".jsx"];
const WITH_JSX = [".tsx", ".ts", ".d.ts", ".jsx", ".js"];
const ESM = [".mts", ".d.mts", ".mjs"];
const COMMONJS = [".cts", ".d.cts", ".cjs"];

/** For a written extension, those that TypeScript tries in its place, in order. */
const STAND_INS: Record<string, string[]> = {
  ".js": PLAIN,
  ".jsx": WITH_JSX,
  ".mjs": ESM,
  ".cjs": COMMONJS,
  ".ts": PLAIN,
  ".tsx": WITH_JSX,
  ".mts": ESM,
  ".cts": COMMONJS,
  ".d.ts": PLAIN,
  ".d.mts": ESM,
  ".d.cts": COMMONJS,
};

/** Finds files as TypeScript does. It lists each folder once, so one is made for each run. */
export class Lookup {
  readonly #listings = new Map<string, Map<string, Dirent>>();

  /** `path` is absolute. With `isFolder`, as after a final slash, no file of that name is tried. */
  find(path: string, isFolder: boolean): Target | undefined {
    // TypeScript never adds the last two kinds, but bundlers do, and such an import needs its extension most.
    const lenient = [...ESM, ...COMMONJS];
    const index = `${path === "/" ? "" : path}/index`;
    return (
      (isFolder ? undefined : this.#asFile(path)) ??
      this.#asPackage(path) ??
      this.#withExtension(index, PLAIN, "index") ??
      (isFolder ? undefined : this.#withExtension(path, lenient, "file")) ??
      this.#withExtension(index, lenient, "index") ??
      (isFolder ? undefined : this.#asAsset(path))
    );
  }

  #asFile(path: string): Target | undefined {
    const written = extensionOf(path);
    const standIns = STAND_INS[written];
    let target: Target | undefined;
    if (standIns) target = this.#withExtension(path.slice(0, -written.length), standIns, "file", written);
    // `a.css` is the asset, even beside the `a.css.d.ts` that describes it.
    else if (written) target = this.#asAsset(path);
    return target ?? this.#withExtension(path, PLAIN, "file");
  }

  #asAsset(file: string): Target | undefined {
    return this.#isFile(file) ? { file, kind: "other", ext: "", writtenExt: "" } : undefined;
  }

  #asPackage(folder: string): Target | undefined {
    const manifest = this.#asAsset(`${folder}/package.json`);
    if (!manifest) return undefined;
    const text = naming("read", manifest.file, () => readFileSync(manifest.file, "utf8"));
    try {
      const { main, types, typings } = JSON.parse(text.trimStart());
      return main || types || typings ? manifest : undefined;
    } catch {
      // There is no telling where the folder leads, so it is left alone.
      return manifest;
    }
  }

  #withExtension(stem: string, extensions: string[], kind: Target["kind"], writtenExt = ""): Target | undefined {
    const ext = extensions.find((candidate) => this.#isFile(stem + candidate));
    return ext ? { file: stem + ext, kind, ext, writtenExt } : undefined;
  }

  #isFile(path: string): boolean {
    const entry = this.#listing(disk.dirname(path)).get(disk.basename(path));
    if (!entry?.isSymbolicLink()) return entry?.isFile() ?? false;
    return unlessMissing("read", path, () => statSync(path).isFile()) ?? false;
  }

  #listing(folder: string): Map<string, Dirent> {
    let listing = this.#listings.get(folder);
    if (!listing) {
      const entries = unlessMissing("read the folder", folder, () => readdirSync(folder, { withFileTypes: true }));
      listing = new Map(entries?.map((entry) => [entry.name, entry]));
      this.#listings.set(folder, listing);
    }
    return listing;
  }
}

/** A path that names nothing is an answer. Any other failure is an error. */
function unlessMissing<T>(action: string, path: string, step: () => T): T | undefined {
  return naming(action, path, () => {
    try {
      return step();
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (/^(ENOENT|ENOTDIR|ELOOP|ENAMETOOLONG|EINVAL|ERR_INVALID_ARG_VALUE)$/.test(code)) return undefined;
      throw error;
    }
  });
}
