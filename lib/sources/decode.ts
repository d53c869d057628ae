import { fail } from "../diagnostics/mod.ts";
import type { SourceFile } from "./sources.ts";

/** A text file's characters: no byte order mark, composed accents, and LF for every line end. */
export function decodeText({ bytes }: SourceFile): string {
  const marked = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  let text: string;
  try {
    text = new TextDecoder(marked, { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  return text.replace(/\r\n?/g, "\n").normalize("NFC");
}

export function readJson(file: SourceFile): unknown {
  try {
    return JSON.parse(decodeText(file));
  } catch (cause) {
    fail(`this is not valid JSON: ${(cause as Error).message}`, { file: file.path });
  }
}
