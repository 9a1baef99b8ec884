import * as functions from "../index";
import OmniPath from "./omnipath";

// The script-tag file exports the class. Each root function is added to it, unless the class already uses the name.
export default Object.assign(OmniPath, { ...functions, ...OmniPath });
