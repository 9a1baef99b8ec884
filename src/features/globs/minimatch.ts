/**
 * Returns minimatch, and evaluates it on the first call, so that a program that matches no glob does not pay
 * for it. The build includes the package and replaces this `require` with a plain function call, which works
 * in every runtime.
 */
export function loadMinimatch(): typeof import("minimatch") {
  return require("minimatch");
}
