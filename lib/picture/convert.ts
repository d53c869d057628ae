import { type Diagnostic, error, InputError, warning } from "../diagnostics/mod.ts";
import type { SourceFile } from "../sources/mod.ts";
import { writeCsc } from "./csc.ts";
import { reflected } from "./mirror.ts";
import { FLASH, MAX_LINES, SCREEN_BYTES } from "./picture.ts";
import { formatOf, type PictureFormat, readPicture } from "./read_picture.ts";
import { readScr, toScreen } from "./scr.ts";

function diagnosticsOf(cause: unknown): Diagnostic[] {
  if (cause instanceof InputError) return cause.diagnostics;
  throw cause;
}

/** A loading screen. If a diagnostic is an error, the screen is black. */
export async function loadScreen(file: SourceFile): Promise<{ screen: Uint8Array; diagnostics: Diagnostic[] }> {
  try {
    if (formatOf(file.path) !== "png") return { screen: readScr(file, "refused"), diagnostics: [] };
    const { picture, diagnostics } = await readPicture(file, MAX_LINES, "refused");
    return { screen: toScreen(picture), diagnostics };
  } catch (cause) {
    return { screen: new Uint8Array(SCREEN_BYTES), diagnostics: diagnosticsOf(cause) };
  }
}

/** Converts from the format that the file's extension names. If a diagnostic is an error, there are no bytes. */
export async function convertPicture(
  file: SourceFile,
  to: PictureFormat,
  options: { lines?: number; mirror?: boolean } = {},
): Promise<{ bytes: Uint8Array; diagnostics: Diagnostic[] }> {
  const lines = options.lines ?? 0, mirror = options.mirror ?? false;
  if (!Number.isInteger(lines) || lines < 0 || lines > MAX_LINES) {
    return { bytes: new Uint8Array(), diagnostics: [error(`a picture has 1 to ${MAX_LINES} lines, not ${lines}`)] };
  }
  try {
    const { picture, diagnostics } = await readPicture(file, lines || MAX_LINES, "refused");
    if (to === "csc") return { bytes: writeCsc(picture, mirror), diagnostics };
    const shown = mirror ? reflected(picture) : picture;
    if (to === "scr") return { bytes: toScreen(shown), diagnostics };
    if (shown.attributes.some((attribute) => attribute & FLASH)) {
      diagnostics.push(warning("picture-flash", "some cells flash, which a PNG does not keep", { file: file.path }));
    }
    return { bytes: (await import("./png/mod.ts")).writePng(shown), diagnostics };
  } catch (cause) {
    return { bytes: new Uint8Array(), diagnostics: diagnosticsOf(cause) };
  }
}
