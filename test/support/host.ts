import { onTestFinished, vi } from "vitest";

/** Makes `process.cwd()` answer `folder` until the end of the test, for Node and for us. */
export function useCwd(folder) {
  const { cwd } = process;
  process.cwd = () => folder;
  onTestFinished(() => {
    process.cwd = cwd;
  });
}

/** A fresh copy of a module, loaded as if on another platform. The host is read once, on load. */
export async function loadOn(platform, load) {
  const real = Object.getOwnPropertyDescriptor(process, "platform");
  vi.resetModules();
  Object.defineProperty(process, "platform", { value: platform });
  try {
    return await load();
  } finally {
    Object.defineProperty(process, "platform", real);
    // The next test file may run in the same process, and must not get this copy.
    vi.resetModules();
  }
}
