// Text files as editors save them. An encoding that can be told is read; one that would be misread is an error.
import { fail, type Span } from "../diagnostics/mod.ts";
import type { SourceFile } from "./sources.ts";

const SAVE_AS_UTF8 = "correct it, and save the file as UTF-8";
const BAD_UTF8 = "\ufffd";

/** Accents and typographic marks in UTF-8, as they look when read as Windows-1252. No real text has these pairs. */
const UTF8_SEEN_AS_1252 = /[ÂÃ][\x80-\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]|â€.|^ï»¿/;
/** The bytes that Windows-1252 leaves undefined. */
const UNDEFINED_IN_1252 = /[\x81\x8d\x8f\x90\x9d]/;
/** Other code pages, read as Windows-1252: signs inside a word, or a word of nothing but accented letters. */
const OTHER_CODE_PAGE = /(?<=[a-z])[¢£¤‚‡ˆŽ¹³](?=[a-z])|[À-ÿ]{5}/;

/** Where `index` is in `text`. */
export function placeIn(text: string, index: number, file: string): Span {
  const before = text.slice(0, index);
  return { file, line: before.split("\n").length, column: index - before.lastIndexOf("\n"), length: 1 };
}

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, at) => bytes[at] === byte);
}

/** Without a mark, UTF-16 shows by the zero in every other byte of plain letters, spaces and line ends. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const sample = bytes.subarray(0, 1024);
  const zeros = (side: number) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < Math.max(2, sample.length / 5) || Math.min(even, odd) > Math.max(even, odd) / 8) return;
  return odd > even ? "utf-16le" : "utf-16be";
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The original reads U+030B and U+030F as quotes, so they join a letter only in a file with other loose accents. */
function composed(text: string): string {
  if (!/[\u030b\u030f]/.test(text) || /[\u0300-\u030a]/.test(text)) return text.normalize("NFC");
  return text.replace(/[^\u030b\u030f]+/g, (part) => part.normalize("NFC"));
}

/** Joined files have a byte order mark at the start of a line, and DOS editors end a file with Ctrl-Z. */
function tidy(text: string): string {
  const lines = text.replace(/\r\n?/g, "\n").replace(/^\ufeff+/gm, "");
  return composed(lines.endsWith("\x1a") ? lines.slice(0, -1) : lines);
}

function decode(bytes: Uint8Array): { text: string; fault?: { index: number; message: string } } {
  const encoding = utf16Order(bytes) ?? "utf-8";
  const sound = strictly(encoding, bytes);
  if (sound !== undefined) return { text: tidy(sound) };

  const legacy = encoding === "utf-8" ? tidy(new TextDecoder("windows-1252").decode(bytes)) : undefined;
  if (legacy === undefined || UTF8_SEEN_AS_1252.test(legacy)) {
    const text = tidy(new TextDecoder(encoding).decode(bytes));
    const message = legacy === undefined
      ? "this file is UTF-16, but is damaged here"
      : "this file mixes encodings: it is UTF-8, but this character is not";
    return { text, fault: { index: text.indexOf(BAD_UTF8), message } };
  }
  const index = [UNDEFINED_IN_1252, OTHER_CODE_PAGE].map((sign) => legacy.search(sign)).find((at) => at >= 0);
  if (index === undefined) return { text: legacy };
  const message = "this file is neither UTF-8 nor Windows-1252: it seems to be in another code page";
  return { text: legacy, fault: { index, message } };
}

function otherFormat(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) return "in UTF-32";
  const start = String.fromCharCode(...bytes.subarray(0, 5));
  const signatures = ["PK\x03\x04", "\xd0\xcf\x11\xe0", "{\\rtf", "%PDF-"];
  return signatures.some((signature) => start.startsWith(signature)) ? "a word processor's document" : undefined;
}

/** A text file's characters: no byte order mark, composed accents, and LF for every line end. */
export function decodeText({ path, bytes }: SourceFile): string {
  const format = otherFormat(bytes);
  if (format) fail(`this file is ${format}`, { file: path }, "save it as plain text, in UTF-8");
  const { text, fault } = decode(bytes);
  if (fault) fail(fault.message, placeIn(text, fault.index, path), SAVE_AS_UTF8);
  return text;
}

/** As `decodeText`, but it never fails: for quoting a line of a file that may be at fault. */
export function decodeLeniently(bytes: Uint8Array): string {
  return decode(bytes).text;
}
