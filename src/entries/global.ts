import * as functions from "../index";
import OmniPath from "./omnipath";

// The script-tag file: the class, and on it each root function whose name it does not use.
export default Object.assign(OmniPath, { ...functions, ...OmniPath });
