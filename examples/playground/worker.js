// Runs the library as it runs on one host. The library detects its host when it loads, so each host needs its
// own copy. The option `fallback` would not be enough: on Windows, for example, wildcards also ignore letter case.
let workingDirectory = "";

if (self.name === "browser") {
  Object.defineProperty(self, "location", { get: () => ({ href: workingDirectory }) });
} else {
  self.process = { platform: self.name, versions: { node: "22" }, cwd: () => workingDirectory };
}
const loading = import("../../dist/index.mjs");

function outcomeOf(call) {
  try {
    return { value: call() };
  } catch ({ name, code, message }) {
    return { error: { code: code ?? name, message } };
  }
}

self.onmessage = async ({ data: { calls, directory }, ports: [reply] }) => {
  const library = await loading;
  workingDirectory = directory;
  reply.postMessage(calls.map(([name, ...args]) => outcomeOf(() => library[name](...args))));
};
