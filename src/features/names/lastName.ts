import { splitArgument, textOf } from "../../arguments/paths";
import { flavorOf } from "../../arguments/pickFlavor";
import { readsWindows, sepOf } from "../../flavors/traits";
import { cutUrl, isOpaque, stripBlanks } from "../../flavors/url/cut";
import { decodeDots, FILE_DRIVE, needsDotSlash } from "../../flavors/url/path";
import { hasDrive, wholeRootLength } from "../../flavors/windows/root";
import { assertString, invalidValue } from "../../utils/errors";
import { baseOf, nameEnd } from "../../utils/lastSegment";
import type { Flavor, Options, PathInput } from "../../utils/types";

/** The last name of a path and the text around it, as written. `name` is `""` where there is none. */
export interface NameSlot {
  flavor: Flavor;
  options: Options;
  text: string;
  before: string;
  name: string;
  after: string;
}

/** Whether the text names something, as `""`, `.` and `..` do not. */
export function isName(text: string, flavor: Flavor): boolean {
  return !/^\.{0,2}$/.test(flavor === "url" ? decodeDots(stripBlanks(text)) : text);
}

type Span = [start: number, end: number];

function lastName(path: string, floor: number, isWindows?: boolean): Span {
  const end = nameEnd(path, floor, isWindows);
  return [end - baseOf(path, floor, undefined, isWindows).length, end];
}

function lastUrlName(text: string): Span {
  const url = cutUrl(text);
  const [start, end] = lastName(url.path, 0);
  if (isOpaque(url) || (url.protocol === "file:" && FILE_DRIVE.test(url.path.slice(0, end)))) return [0, 0];
  // Cutting may respell the origin, but what follows it keeps its length.
  const offset = text.length - url.path.length - url.search.length - url.hash.length;
  return [offset + start, offset + end];
}

export function findName(path: PathInput, options: Options): NameSlot {
  const flavor = flavorOf(path, options);
  const text = textOf(path, flavor);
  const whole = flavor === "url" ? stripBlanks(text) : text;
  const bare = splitArgument(path, flavor, options).path;
  let span: Span;
  if (flavor === "url") span = lastUrlName(whole);
  else span = flavor === "posix" ? lastName(bare, 0) : lastName(bare, wholeRootLength(bare), true);
  const name = whole.slice(...span);
  const [before, after] = [whole.slice(0, span[0]), whole.slice(span[1])];
  return { flavor, options, text, before, name: isName(name, flavor) ? name : "", after };
}

/** Refuses text that would reach beyond the last segment. */
export function assertFits(text: unknown, what: string, { flavor, options }: NameSlot): asserts text is string {
  assertString(text);
  const marks = ["/"];
  if (flavor !== "posix") marks.push("\\");
  if (flavor === "url" || options.allowFileQuery) marks.push("?");
  if (flavor === "url" || options.allowFileHash) marks.push("#");
  if (marks.some((mark) => text.includes(mark))) throw invalidValue(`${what} without ${marks.join(" or ")}`, text);
}

function readsAsRoot(name: string, flavor: Flavor): boolean {
  return flavor === "url" ? needsDotSlash(name.replace(/[\t\n\r]/g, "")) : readsWindows(flavor) && hasDrive(name);
}

/** The path with another last name. Where either the old or the new one is no name, the path is unchanged. */
export function replaceName(slot: NameSlot, name: string): string {
  const { flavor, before, after } = slot;
  if (!slot.name || !isName(name, flavor)) return slot.text;
  const wouldBeRoot = !before && readsAsRoot(name, flavor) && !(slot.name[1] === ":" && name[1] === ":");
  return (wouldBeRoot ? `.${sepOf(flavor)}` : before) + name + after;
}
