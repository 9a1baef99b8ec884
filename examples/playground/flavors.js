// The flavors that the page offers, and the host on which each one runs.

const host = (name, label, directory, pattern, hint) => ({
  id: `${name}-directory`,
  label,
  directory,
  pattern,
  hint,
  worker: new Worker(new URL("worker.js", import.meta.url), { type: "module", name }),
});

/** A real host always has an absolute working directory, so `pattern` accepts nothing else. */
export const HOSTS = [
  host("linux", "On Linux (also for posix)", "/home/dev", /^\//, "an absolute path such as /home/dev"),
  host(
    "win32",
    "On Windows (also for win32 and slash)",
    "C:\\Users\\dev",
    /^([a-z]:\\|\\\\[^\\/]+\\[^\\/]+)[^/]*$/i,
    "an absolute path with backslashes, such as C:\\Users\\dev",
  ),
  host(
    "browser",
    "The page's address in a browser (also for url)",
    "https://example.com/app/",
    /^https?:\/\/[^\s/?#]+\//,
    "an address such as https://example.com/app/",
  ),
];
const [linux, windows, browser] = HOSTS;

const named = (flavor, on, rules) => ({
  host: on,
  options: { flavor },
  about: `${rules} Each call gets the option {\u00a0flavor:\u00a0"${flavor}"\u00a0}.`,
});
const auto = (on, rules) => ({
  host: on,
  about: `The default, which needs no option. Text that starts like https:// or file:/ is a URL. ${rules}`,
});

export const FLAVORS = {
  url: named("url", browser, "URLs, as a browser reads them."),
  posix: named("posix", linux, "Paths on Linux and macOS."),
  win32: named("win32", windows, "Paths on Windows, with drives and network shares."),
  slash: named("slash", windows, "Windows paths, written with forward slashes."),
  "auto on Linux": auto(linux, "Other text is a POSIX path."),
  "auto on Windows": auto(windows, "Other text is a Windows path."),
  "auto in a browser": auto(browser, "Other text is a relative URL."),
};

/** Runs calls, each given as `[name, ...args]`, and returns `{ value }` or `{ error }` for each. */
export function run(flavorName, calls) {
  const { host, options } = FLAVORS[flavorName];
  const { port1, port2 } = new MessageChannel();
  const withOptions = options ? calls.map((call) => [...call, options]) : calls;
  host.worker.postMessage({ calls: withOptions, directory: host.directory }, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => {
      port1.close();
      resolve(data);
    };
  });
}
