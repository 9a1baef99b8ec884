module.exports = require("omnipath-fn/slash");
