import { codecId, seal, type TextCodec, withEnd } from "./codec.ts";

/** Stores glyphs as they are. It has no tables, and is much the quickest to read. */
export function plainCodec(): TextCodec {
  const content = new Uint8Array(0);
  const codec: TextCodec = {
    encode: withEnd,
    decode: (bytes) => bytes.slice(0, bytes.indexOf(0)),
    covering: () => codec,
    phrases: () => [],
    longestExpansion: 1,
    tableBytes: 0,
    id: codecId(content),
    assembly: "    READ_PLAIN_TEXT\n",
    serialize: () => seal(content),
  };
  return codec;
}
