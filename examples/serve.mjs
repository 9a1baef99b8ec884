// A static server on localhost: node examples/serve.mjs [folder] [port]
// It serves all that the folder holds, dot files and the targets of links too.
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { createServer } from "node:http";
import { pipeline } from "node:stream/promises";
import { extname, hasTrailingSep, joinNames, namesBelow } from "omnipath-fn";

const [folder = ".", port = 8080] = process.argv.slice(2);
const AS_URL = { flavor: "url" };
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".mjs": "text/javascript" };

async function serve({ method, url }, response) {
  if (method !== "GET" && method !== "HEAD") return response.writeHead(405, { allow: "GET, HEAD" }).end();
  // Decoded, and `undefined` for an address with a host of its own.
  const names = namesBelow(url, "/", AS_URL);
  if (!names) return response.writeHead(400).end();
  if (hasTrailingSep(url, AS_URL)) names.push("index.html");
  // Throws for a name that holds a separator or NUL.
  const file = joinNames(folder, ...names);
  const stats = await stat(file).catch(() => undefined);
  if (!stats?.isFile()) return response.writeHead(404).end();
  response.setHeader("content-type", TYPES[extname(file)] ?? "application/octet-stream");
  await pipeline(createReadStream(file), response);
}

const server = createServer((request, response) => {
  serve(request, response).catch(({ code }) => {
    if (!response.headersSent)
      response.writeHead(code === "ERR_PATH_ESCAPE" || code === "ERR_INVALID_URL" ? 400 : 500).end();
  });
});
server.listen(Number(port), "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}/`));
