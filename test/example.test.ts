import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderWith, PROJECT } from "./support/folder";

const run = (...args) =>
  execFileSync(process.execPath, ["examples/links.mjs", ...args], {
    cwd: PROJECT,
    encoding: "utf8",
    stdio: "pipe",
  }).replaceAll("\\", "/");

test("the links example follows paths and URLs from page to page", () => {
  const output = run(
    folderWith({
      "README.md": "[a](C%23/my%20page.html#top) [b](HTTPS://example.com/a/../b) [c](gone.md) [d](../x) [e](http://[)",
      "C#/my page.html": '<a href="../README.md">',
    }),
  );
  expect(output).toContain("file    C%23/my%20page.html#top -> C#/my page.html#top");
  expect(output).toContain("-> https://example.com/b");
  expect(output).toContain("2 file, 1 url, 1 missing, 1 outside, 1 invalid");
});

test("it reads an installed package by default, and names a folder that is not there", () => {
  expect(run()).toMatch(/[1-9]\d* file, [1-9]\d* url/);
  expect(() => run("nowhere")).toThrow("nowhere is not a folder");
});

describe("the static server", () => {
  const PORTABLE_NAMES = ["a b.txt", "C#.md", "100%.txt", "%2e%2e", "a%2Fb", "a+b&c=d;e", "[id]", "..a", "é日本😀.txt"];
  const POSIX_NAMES = ["what?.txt", "back\\slash", "..\\up", "c:", "c|", "con", "line\nbreak", " ", "...", "*"];
  const NAMES = [...PORTABLE_NAMES, ...(process.platform === "win32" ? [] : POSIX_NAMES)];
  const PATHS = [...NAMES, ...NAMES.map((name) => `sub dir/${name}`), "index.html", "sub dir/index.html"];
  const SECRET = "from outside the folder";

  /** Starts the example on a folder in which each file holds its own path, with secrets beside that folder. */
  async function start() {
    const top = folderWith({
      ...Object.fromEntries(PATHS.map((path) => [`public/${path}`, path])),
      "secret.txt": SECRET,
      "public-old/secret.txt": SECRET,
    });
    const server = spawn(process.execPath, ["examples/serve.mjs", `${top}/public`, "0"], {
      cwd: PROJECT,
      stdio: ["ignore", "pipe", "inherit"],
    });
    onTestFinished(() => void server.kill());
    const [address] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    const { hostname, port } = new URL(String(address));
    expect(hostname).toBe("127.0.0.1");

    // Over a socket, because an HTTP client would tidy the target before it is sent.
    async function request(target, method = "GET") {
      const socket = connect(Number(port), hostname);
      socket.write(`${method} ${target} HTTP/1.0\r\n\r\n`);
      const [head, body] = (await text(socket)).split("\r\n\r\n");
      return { status: Number(head.split(" ")[1]), type: /content-type: (.*)/.exec(head)?.[1], body };
    }
    return { top, request };
  }

  test("serves each file by its escaped name", async () => {
    const { request } = await start();
    for (const path of PATHS) {
      const target = `/${path.split("/").map(encodeURIComponent).join("/")}`;
      expect(await request(`${target}?v=/../1`), target).toMatchObject({ status: 200, body: path });
    }
  });

  test("serves a folder's index, and answers HEAD and no other method", async () => {
    const { request } = await start();
    expect(await request("/")).toEqual({ status: 200, type: "text/html", body: "index.html" });
    expect(await request("/sub%20dir/?a")).toMatchObject({ status: 200, body: "sub dir/index.html" });
    expect(await request("/", "HEAD")).toEqual({ status: 200, type: "text/html", body: "" });
    expect(await request("/index.html", "DELETE")).toMatchObject({ status: 405, body: "" });
  });

  test("gives a 4xx and nothing from outside the folder, and goes on serving", async () => {
    const { top, request } = await start();
    const STATUSES = {
      // As in a browser, dots stop at the root, where there is no such file.
      404: [
        "/../secret.txt",
        "/%2e%2e/secret.txt",
        "/.%2E/public-old/secret.txt",
        "/sub%20dir/%2e%2e/%2e%2e/secret.txt",
        "/..\\secret.txt",
        "/%252e%252e/secret.txt",
        encodeURI(`/${top.replace(/^\//, "")}/secret.txt`),
        "/%ff%",
        `/${"a".repeat(5000)}`,
      ],
      400: [
        "/..%2fsecret.txt",
        "/%2e%2e%2Fsecret.txt",
        "/sub%20dir%2Findex.html",
        `/${encodeURIComponent(`${top}/secret.txt`)}`,
        "/index.html%00",
        "/index.html%00.png",
        "/index.html\0",
        "//host/index.html",
        "//no%20host/index.html",
        "/\\host/index.html",
        "//host/../secret.txt",
        "http://host/index.html",
      ],
    };
    // A backslash is a separator only on Windows.
    STATUSES[process.platform === "win32" ? 400 : 404].push("/..%5csecret.txt");
    for (const [status, targets] of Object.entries(STATUSES)) {
      for (const target of targets) {
        expect(await request(target), target).toMatchObject({ status: Number(status), body: "" });
      }
    }
    expect(await request("/")).toMatchObject({ status: 200 });
  });
});
