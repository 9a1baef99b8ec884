import { build } from "vite";

/** Builds the working directory with Vite, and returns each file that it would write. */
export async function viteBuild(options) {
  const warnings = [];
  const note = (message) => warnings.push(message);
  const customLogger = {
    info() {},
    clearScreen() {},
    warn: note,
    warnOnce: note,
    error: note,
    hasErrorLogged: () => false,
  };
  const result = await build({
    root: process.cwd(),
    configFile: false,
    customLogger,
    logLevel: "warn",
    // The default name depends on the path of the stylesheet.
    css: { modules: { generateScopedName: "[local]" } },
    build: {
      write: false,
      assetsInlineLimit: 0,
      // This is the only warning that depends on how busy the machine is.
      rolldownOptions: { checks: { bundlerTimings: false } },
      ...options,
    },
  });
  // Vite only warns about a URL that it cannot resolve.
  if (warnings.length) throw new Error(warnings.join("\n"));
  const files = [result].flat().flatMap(({ output }) => output);
  return files.map(({ fileName, code, source }) => ({
    name: fileName,
    content: code ?? Buffer.from(source).toString(),
  }));
}
