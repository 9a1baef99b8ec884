import type { Flavor } from "../utils/types";

/** Whether the flavor knows drives, shares and backslashes. */
export function readsWindows(flavor: Flavor): boolean {
  return flavor === "win32" || flavor === "slash";
}

export function sepOf(flavor: Flavor): string {
  return flavor === "win32" ? "\\" : "/";
}
