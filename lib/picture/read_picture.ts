import { type Diagnostic, fail } from "../diagnostics/mod.ts";
import type { SourceFile } from "../sources/mod.ts";
import { readCsc } from "./csc.ts";
import { type Picture, topOf } from "./picture.ts";
import { fromScreen, readScr } from "./scr.ts";

/** In order of precedence. */
export const FORMATS = ["scr", "png", "csc"] as const;
export type PictureFormat = typeof FORMATS[number];

export function formatOf(path: string): PictureFormat | undefined {
  return FORMATS.find((format) => path.toLowerCase().endsWith(`.${format}`));
}

/** At most the first `lines` lines of a picture file. The diagnostics are warnings: errors are thrown. */
export async function readPicture(
  file: SourceFile,
  lines: number,
  screenSurplus: "ignored" | "refused",
): Promise<{ picture: Picture; diagnostics: Diagnostic[] }> {
  switch (formatOf(file.path)) {
    case "scr":
      return { picture: topOf(fromScreen(readScr(file, screenSurplus)), lines), diagnostics: [] };
    case "csc":
      return { picture: topOf(readCsc(file).picture, lines), diagnostics: [] };
    case "png":
      return (await import("./png/mod.ts")).readPng(file, lines);
    default:
      fail("a picture's name must end in .scr, .png or .csc", { file: file.path });
  }
}
