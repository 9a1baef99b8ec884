import slash = require("omnipath-fn/slash");

export = slash;
