import { asObject, type Platforms } from "./surface/objects";
import * as surface from "./surface/slash";

export * from "./fixed/slash";
export { posix, win32 } from "./surface/objects";
export * from "./surface/slash";

const slash: typeof surface & Platforms = /* @__PURE__ */ asObject(surface);
export default slash;
export type { PathFields } from "../utils/types";
