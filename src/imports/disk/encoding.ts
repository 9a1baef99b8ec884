import { isUtf8 } from "node:buffer";
import { failure } from "../errors";

/** A file's text. `encode(text)` returns exactly the bytes that were read. */
export interface Decoded {
  text: string;
  encode: (text: string) => Buffer;
  canEncode?: (character: string) => boolean;
}

// Windows-1252 is Latin-1 but for the bytes 0x80 to 0x9f. Node 20's `TextDecoder` gets those wrong.
const HIGH_BYTES = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const FIRST_HIGH_BYTE = 0x80;
const HIGH_BYTE = /[\x80-\x9f]/g;
const BEYOND_LATIN_1 = /[\u0100-\uffff]/g;

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what text does not contain
const BINARY_CHARACTER = /[\0-\x06\x0e-\x19]/;
export const SNIFFED_LENGTH = 8192;

const UTF_8_MARK = Buffer.from([0xef, 0xbb, 0xbf]);
const UTF_16LE_MARK = Buffer.from([0xff, 0xfe]);
const UTF_16BE_MARK = Buffer.from([0xfe, 0xff]);

/** Each byte is one character, so a file in any other single-byte code page is kept as well. */
function decodeLegacy(bytes: Buffer): Decoded {
  const toByte = (character: string) => String.fromCharCode(FIRST_HIGH_BYTE + HIGH_BYTES.indexOf(character));
  return {
    text: bytes.toString("latin1").replace(HIGH_BYTE, (byte) => HIGH_BYTES[byte.charCodeAt(0) - FIRST_HIGH_BYTE]),
    encode: (text) => Buffer.from(text.replace(BEYOND_LATIN_1, toByte), "latin1"),
    canEncode: (character) => character <= "\xff" || HIGH_BYTES.includes(character),
  };
}

function decodeUtf16(bytes: Buffer, order: "little-endian" | "big-endian"): Decoded {
  if (bytes.length % 2) throw failure("ERR_SOURCE_UNREADABLE", "it starts as UTF-16 but has an odd number of bytes");
  const inOrder = (units: Buffer) => (order === "big-endian" ? Buffer.from(units).swap16() : units);
  return { text: inOrder(bytes).toString("utf16le"), encode: (text) => inOrder(Buffer.from(text, "utf16le")) };
}

function startsWith(bytes: Buffer, mark: Buffer): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** Reads what the file marks. A byte-order mark stays in the text, where the parser takes it as a blank. */
export function decode(bytes: Buffer): Decoded {
  const [first, second] = bytes;
  // Without a mark, UTF-16 shows in the zero byte beside the ASCII character that source starts with.
  if (startsWith(bytes, UTF_16LE_MARK) || (first > 0 && second === 0)) return decodeUtf16(bytes, "little-endian");
  if (startsWith(bytes, UTF_16BE_MARK) || (first === 0 && second > 0)) return decodeUtf16(bytes, "big-endian");
  if (isUtf8(bytes)) return { text: bytes.toString("utf8"), encode: (text) => Buffer.from(text, "utf8") };
  if (!startsWith(bytes, UTF_8_MARK)) return decodeLegacy(bytes);
  // A UTF-8 mark, then bytes that are not UTF-8: two files were pasted together.
  const rest = decodeLegacy(bytes.subarray(UTF_8_MARK.length));
  return { ...rest, encode: (text) => Buffer.concat([UTF_8_MARK, rest.encode(text)]) };
}

/** Text contains no control characters other than those for layout and terminal colours. */
export function isBinary(text: string): boolean {
  return BINARY_CHARACTER.test(text.slice(0, SNIFFED_LENGTH));
}
