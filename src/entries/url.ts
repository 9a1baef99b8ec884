import { asObject, type Platforms } from "./nodeApi/objects";
import * as nodeApi from "./nodeApi/url";

export * from "./generated/url";
export { posix, win32 } from "./nodeApi/objects";
export * from "./nodeApi/url";

const url: typeof nodeApi & Platforms = /* @__PURE__ */ asObject(nodeApi);
export default url;
export type { ParsedPath } from "../utils/types";
