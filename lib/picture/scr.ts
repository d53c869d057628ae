import { fail } from "../diagnostics/mod.ts";
import { lineOffset } from "../machine/screen_layout.ts";
import type { SourceFile } from "../sources/mod.ts";
import { COLUMNS, lineCount, MAX_LINES, type Picture, PIXEL_BYTES, SCREEN_BYTES } from "./picture.ts";
import { isPng } from "./png_signature.ts";

const DISK_HEADER_BYTES = 128;

export function fromScreen(screen: Uint8Array): Picture {
  const pixels = new Uint8Array(PIXEL_BYTES);
  for (let line = 0; line < MAX_LINES; line++) {
    pixels.set(screen.subarray(lineOffset(line), lineOffset(line) + COLUMNS), line * COLUMNS);
  }
  return { pixels, attributes: Uint8Array.from(screen.subarray(PIXEL_BYTES, SCREEN_BYTES)) };
}

/** A whole screen, black below the picture. */
export function toScreen(picture: Picture): Uint8Array {
  const screen = new Uint8Array(SCREEN_BYTES);
  for (let line = 0; line < lineCount(picture); line++) {
    screen.set(picture.pixels.subarray(line * COLUMNS, (line + 1) * COLUMNS), lineOffset(line));
  }
  screen.set(picture.attributes, PIXEL_BYTES);
  return screen;
}

/** The screen in a SCR file, without the header that a file saved on a +3 has. */
export function readScr({ path, bytes }: SourceFile, surplus: "ignored" | "refused"): Uint8Array {
  if (isPng(bytes)) fail("this is a PNG file, not a Spectrum screen", { file: path }, "give it the extension .png");
  const hasHeader = bytes.length >= DISK_HEADER_BYTES + SCREEN_BYTES &&
    String.fromCharCode(...bytes.subarray(0, 9)) === "PLUS3DOS\x1a";
  const screen = bytes.subarray(hasHeader ? DISK_HEADER_BYTES : 0);
  if (screen.length < SCREEN_BYTES || screen.length > SCREEN_BYTES && surplus === "refused") {
    fail(`a Spectrum screen has ${SCREEN_BYTES} bytes, but this file has ${bytes.length}`, { file: path });
  }
  return screen.subarray(0, SCREEN_BYTES);
}
