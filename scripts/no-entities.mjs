// Replaces `entities/decode` in the build. htmlparser2's tokenizer always creates a decoder with a large table
// of entities, but it never uses the decoder under `decodeEntities: false`, which is how /imports runs it.

function unavailable() {
  throw new Error("This build cannot decode HTML entities. Pass decodeEntities: false to htmlparser2.");
}

export class EntityDecoder {
  startEntity = unavailable;
}

export const fromCodePoint = unavailable;
export const DecodingMode = {};
export const htmlDecodeTree = [];
export const xmlDecodeTree = [];
