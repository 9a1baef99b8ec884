export type { PathFields } from "../utils/types";
export * from "./fixed/win32";
export { posix, win32, win32 as default } from "./surface/objects";
export * from "./surface/win32";
