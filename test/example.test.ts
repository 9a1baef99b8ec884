import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import * as url from "../src/entries/url";
import * as path from "../src/index";
import { folderWith, PROJECT } from "./support/folder";

function run(script, args = [], { cwd = PROJECT, env = {} } = {}) {
  const options = { cwd, env: { ...process.env, ...env }, encoding: "utf8", timeout: 600_000 };
  return spawnSync(process.execPath, [`${PROJECT}/examples/${script}`, ...args], options);
}

describe("the links example", () => {
  const outputIn = (files, ...args) => run("links.mjs", ["site", ...args], { cwd: folderWith(files) }).stdout;

  function expectOneScreen(output) {
    const lines = output.trimEnd().split("\n");
    expect(lines.length).toBeLessThanOrEqual(30);
    expect(lines.filter((line) => line.length > 100)).toEqual([]);
  }

  /** Runs each printed call again, and compares it with the printed result. */
  function expectTrueCalls(output) {
    const calls = [...output.matchAll(/^((?:url|path)\.\w+\(.*\))\s+(=>|throws) (.*)$/gm)];
    expect(calls.length).toBeGreaterThan(5);
    for (const [, call, kind, result] of calls) {
      const evaluate = (code) => new Function("url", "path", `return ${code}`)(url, path);
      if (kind === "=>") expect(evaluate(call), call).toEqual(evaluate(result));
      else expect(() => evaluate(call), call).toThrow(expect.objectContaining({ code: result }));
    }
  }

  test("checks an installed package by default, and prints true calls in one screen", () => {
    const { stdout, status } = run("links.mjs");
    expect(status).toBe(0);
    expect(stdout).toMatch(/[1-9]\d* working/);
    expectOneScreen(stdout);
    expectTrueCalls(stdout);
  });

  test("prints the calls for the user's own files", () => {
    const output = outputIn({
      "site/README.md": "[a](C%23/my%20page.html#top) [b](..%2Fsecret)",
      "site/C#/my page.html": "",
    });
    expect(output).toContain('=> ["C#", "my page.html"]');
    expect(output).toContain('path.joinNames("site", "../secret") throws ERR_PATH_ESCAPE');
    expectTrueCalls(output);
  });

  test("sorts the links of every page into working, broken, invalid and external", () => {
    const output = outputIn({
      "site/README.md": [
        "[a](C%23/page.html?v=1) [b](<a b.txt>) [c](a(1).txt) [d](gone.md) [e](http://[) [f](../x)",
        "[g]: mailto:me@example.com",
        "[^1]: A footnote, and `[code](no.md)`.",
      ].join("\n"),
      "site/C#/page.html": Buffer.from(`\ufeff<a href="../README.md"> <img src='gone.png'>`, "utf16le"),
      "site/a b.txt": "",
      "site/a(1).txt": "",
      "site/node_modules/other/README.md": "[a](gone.md)",
    });
    expect(output).toContain("9 links in 2 pages: 4 working, 2 broken, 1 invalid, 2 external");
    expect(output).toContain("broken   C#/page.html: gone.png");
    expect(output).toContain("invalid  README.md: http://[");
  });

  test("fits many long links in one screen, says how many it left out, and lists them with --all", () => {
    const links = Array.from({ length: 50 }, (_, index) => `${"long".repeat(40)}${index}.md`);
    const files = { "site/a.md": [...links, "a.md", "https://example.com"].map((link) => `[x](${link})`).join(" ") };
    const output = outputIn(files);
    expectOneScreen(output);
    expect(output.match(/^ {2}broken/gm).length + Number(/and (\d+) more/.exec(output)[1])).toBe(50);
    expect(outputIn(files, "--all").match(/(?<=^ {2}broken +a\.md: ).*/gm)).toEqual(links);
  });

  test("reads a relative folder from where the user typed `npm run`", () => {
    const env = { npm_lifecycle_event: "example", INIT_CWD: folderWith({ "site/a.md": "[a](a.md)" }) };
    expect(run("links.mjs", ["site"], { env }).stdout).toContain("1 link in 1 page: 1 working");
  });

  test.each([
    [["nowhere"], 'The folder "nowhere" does not exist.'],
    [["no pages/a.txt"], '"no pages/a.txt" is not a folder.'],
    [["no pages"], 'The folder "no pages" contains no .md or .html file.'],
    [["no pages", "second"], 'Unexpected argument "second".'],
    [["--al"], 'Unexpected argument "--al".'],
  ])("explains what is wrong with %j", (args, message) => {
    const { status, stdout, stderr } = run("links.mjs", args, { cwd: folderWith({ "no pages/a.txt": "" }) });
    expect([status, stdout, stderr.split("\n")[0]]).toEqual([1, "", message]);
  });
});

describe("the static server", () => {
  const PORTABLE_NAMES = ["a b.txt", "C#.md", "100%.txt", "%2e%2e", "a%2Fb", "a+b&c=d;e", "[id]", "..a", "é日本😀.txt"];
  const POSIX_NAMES = ["what?.txt", "back\\slash", "..\\up", "c:", "c|", "con", "line\nbreak", " ", "...", "*"];
  const NAMES = [...PORTABLE_NAMES, ...(process.platform === "win32" ? [] : POSIX_NAMES)];
  const PATHS = [...NAMES, ...NAMES.map((name) => `sub dir/${name}`), "index.html", "sub dir/index.html"];
  const SECRET = "from outside the folder";

  /** Starts the server, and returns the address that it prints. */
  async function listen(folder) {
    const server = spawn(process.execPath, ["examples/serve.mjs", folder, "0"], {
      cwd: PROJECT,
      stdio: ["ignore", "pipe", "inherit"],
    });
    onTestFinished(() => void server.kill());
    const [address] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    return new URL(String(address));
  }

  /** Serves a folder in which each file contains its own path, with secrets beside that folder. */
  async function start() {
    const top = folderWith({
      ...Object.fromEntries(PATHS.map((path) => [`public/${path}`, path])),
      "secret.txt": SECRET,
      "public-old/secret.txt": SECRET,
    });
    const { hostname, port } = await listen(`${top}/public`);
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

  test("prints an address that opens the playground, and sends the root there", async () => {
    const address = await listen(".");
    for (const target of [address, address.origin]) {
      expect(await (await fetch(target)).text()).toContain("<title>omnipath-fn playground</title>");
    }
  });

  test("explains a bad folder, a bad port and a port that is in use", async () => {
    const { port } = await listen(".");
    const failure = (...args) => {
      const { status, stderr } = run("serve.mjs", args);
      return [status, stderr.split("\n")[0]];
    };
    expect(failure("nowhere", "0")).toEqual([1, '"nowhere" is not a folder.']);
    expect(failure(".", "http")).toEqual([1, 'The port must be a number from 0 to 65535, not "http".']);
    expect(failure(".", port)).toEqual([1, `Port ${port} is already in use.`]);
  });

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

  test("returns a 4xx status and nothing from outside the folder, and keeps serving", async () => {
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
