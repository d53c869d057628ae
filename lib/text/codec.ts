import { contentKey } from "../cache/mod.ts";

/** One way to pack text. A fragment is a run of glyph codes, 1 to 255. */
export interface TextCodec {
  /** Whole bytes that mark their own end, and can be read from any address. */
  encode(fragment: Uint8Array): Uint8Array;
  /** Reads one fragment from the start of `bytes`. */
  decode(bytes: Uint8Array): Uint8Array;
  /** A codec that can encode these fragments. Every codec can encode anything, so it is this one. */
  covering(fragments: readonly Uint8Array[]): TextCodec;
  /** What the dictionary holds, one character for each glyph code, with roughly its share of all symbols. */
  phrases(): { text: string; share: number }[];
  /** The most glyphs that one symbol gives. */
  readonly longestExpansion: number;
  /** The room that the tables take, without the unpacker's code. */
  readonly tableBytes: number;
  readonly id: string;
  /** To be assembled after z80src/unpack_text.asm. */
  readonly assembly: string;
  serialize(): Uint8Array;
}

/** Changes with the tables' format, so that a cache from another version is not believed. */
const FORMAT = "text tables 2";
const ID_LENGTH = 32;

export function codecId(content: Uint8Array): string {
  return contentKey(FORMAT, content);
}

export function seal(content: Uint8Array): Uint8Array {
  const sealed = new Uint8Array(ID_LENGTH + content.length);
  sealed.set(new TextEncoder().encode(codecId(content)));
  sealed.set(content, ID_LENGTH);
  return sealed;
}

/** The content that `seal` was given, unless it has been damaged. */
export function unseal(sealed: Uint8Array): Uint8Array | undefined {
  const content = sealed.subarray(ID_LENGTH);
  return new TextDecoder().decode(sealed.subarray(0, ID_LENGTH)) === codecId(content) ? content : undefined;
}

export function withEnd(fragment: Uint8Array): Uint8Array {
  const glyphs = new Uint8Array(fragment.length + 1);
  glyphs.set(fragment);
  return glyphs;
}
