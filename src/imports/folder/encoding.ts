import { isUtf8 } from "node:buffer";

/** A file's text, and the way back: `encode(text)` gives the very bytes that were read. */
export interface Decoded {
  text: string;
  encode: (text: string) => Buffer;
  canEncode?: (character: string) => boolean;
}

// Windows-1252 is Latin-1 but for the bytes 0x80 to 0x9f. Node 20's `TextDecoder` gets those wrong.
const HIGH_BYTES = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Each byte is one character, so a file in any other single-byte code page is kept as well. */
function decodeLegacy(bytes: Buffer): Decoded {
  const toByte = (character: string) => String.fromCharCode(0x80 + HIGH_BYTES.indexOf(character));
  return {
    text: bytes.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => HIGH_BYTES[byte.charCodeAt(0) - 0x80]),
    encode: (text) => Buffer.from(text.replace(/[\u0100-\uffff]/g, toByte), "latin1"),
    canEncode: (character) => character <= "\xff" || HIGH_BYTES.includes(character),
  };
}

function decodeUtf16(bytes: Buffer, isBigEndian: boolean): Decoded {
  if (bytes.length % 2) throw new Error("it starts as UTF-16 but has an odd number of bytes");
  const inOrder = (units: Buffer) => (isBigEndian ? Buffer.from(units).swap16() : units);
  return { text: inOrder(bytes).toString("utf16le"), encode: (text) => inOrder(Buffer.from(text, "utf16le")) };
}

/** Reads what the file marks. A byte-order mark stays in the text, where the parser takes it as a blank. */
export function decode(bytes: Buffer): Decoded {
  const [first, second, third] = bytes;
  // Without a mark, UTF-16 shows in the zero byte beside the ASCII character that source starts with.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return decodeUtf16(bytes, false);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return decodeUtf16(bytes, true);
  if (isUtf8(bytes)) return { text: bytes.toString("utf8"), encode: (text) => Buffer.from(text, "utf8") };
  if (first !== 0xef || second !== 0xbb || third !== 0xbf) return decodeLegacy(bytes);
  // A UTF-8 mark, then bytes that are not UTF-8: two files were pasted together.
  const rest = decodeLegacy(bytes.subarray(3));
  return { ...rest, encode: (text) => Buffer.concat([bytes.subarray(0, 3), rest.encode(text)]) };
}
