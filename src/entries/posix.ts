export type { PathFields } from "../utils/types";
export * from "./fixed/posix";
export { posix, posix as default, win32 } from "./surface/objects";
export * from "./surface/posix";
