import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { convertImportPaths, convertImportsExt } from "../../src/imports";
import { folderWith } from "../support/folder";

const source = (ext) => `// café “€”\nimport a from './é è/œ${ext}';\nexport * from "./b${ext}";\n`;
const utf16 = (text) => Buffer.from(text, "utf16le");
const WINDOWS_1252 = { "€": "\x80", "“": "\x93", "”": "\x94", œ: "\x9c" };
const windows1252 = (text) =>
  Buffer.from(
    text.replace(/[€“”œ]/g, (character) => WINDOWS_1252[character]),
    "latin1",
  );

test.each([
  ["UTF-8", (text) => Buffer.from(`/* 😀 */${text}`)],
  ["UTF-8 with a BOM and a shebang", (text) => Buffer.from(`\ufeff#!/usr/bin/env node\n${text}`)],
  ["UTF-16LE", (text) => utf16(`\ufeff/* \ud800 */${text}`)],
  ["UTF-16BE", (text) => utf16(`\ufeff${text}`).swap16()],
  ["UTF-16LE without a BOM", utf16],
  ["UTF-16BE without a BOM", (text) => utf16(text).swap16()],
  ["Windows-1252", (text) => windows1252(`/* \x81\xff */${text}`)],
  ["Windows-1252 after a UTF-8 BOM", (text) => Buffer.concat([Buffer.from("\ufeff"), windows1252(text)])],
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["mixed line ends", (text) => Buffer.from(text.replace("\n", "\r").replace("\n", "\r\n"))],
  ["no final newline", (text) => Buffer.from(text.trimEnd())],
])("%s: only the specifiers change", async (_, save) => {
  const folder = folderWith({ "my äpp/main.ts": save(source("")), "my äpp/é è/œ.ts": "", "my äpp/b.ts": "" });
  const [{ changes }] = await convertImportsExt({ targetDir: `${folder}/my äpp`, extFrom: "none", extTo: "js" });
  expect(changes.map(({ to }) => to)).toEqual(["./é è/œ.js", "./b.js"]);
  expect(readFileSync(`${folder}/my äpp/main.ts`)).toEqual(save(source(".js")));
});

test("what the quotes or the code page cannot hold is escaped", async () => {
  const baseDir = folderWith({ "it's é日/main.ts": windows1252("import './a' // é"), "it's é日/a.ts": "" });
  await convertImportPaths({ baseDir, fromType: "relative", toType: "alias" });
  expect(readFileSync(`${baseDir}/it's é日/main.ts`, "latin1")).toBe("import '@/it\\'s é\\u65e5/a' // é");
});

test("half a UTF-16 character is refused by name", async () => {
  const targetDir = folderWith({ "cut.ts": utf16("\ufeffimport './cut'").subarray(0, -1) });
  await expect(convertImportsExt({ targetDir, extFrom: "none", extTo: "js" })).rejects.toThrow(/cut\.ts.*UTF-16/);
});
