// The jobs of the original's csc and cyd_chr_conv, with their flags, and the ways back.
import { type Diagnostic, fail, hasErrors } from "../diagnostics/mod.ts";
import { type Flags, type FlagValues, UsageError } from "../flags/mod.ts";
import { charsetJson, readCharset, readChr, writeChr } from "../font/mod.ts";
import { convertPicture, type PictureFormat } from "../picture/mod.ts";
import { DiskSources, extname, resolve, statOf, writeAtomically } from "../project/mod.ts";
import type { SourceFile } from "../sources/mod.ts";
import { defineCommand, JSON_FLAG } from "./command.ts";
import { report, reportingMistakes } from "./report.ts";

const FLAGS = {
  force: { names: ["-f", "--force"], help: "replace OUT if it exists" },
  lines: { names: ["-l", "--num-lines", "--lines"], value: "N", range: [0, 192], help: "keep N pixel lines" },
  mirror: { names: ["-m", "--mirror"], help: "make the picture's right half a mirror image of its left" },
  lowWidth: {
    names: ["-w", "--width-low", "--width_low"],
    value: "N",
    range: [1, 8],
    help: "the width of a .chr file's glyphs below 127 (6)",
  },
  highWidth: {
    names: ["-W", "--width-high", "--width_high"],
    value: "N",
    range: [1, 8],
    help: "the width of those above 143 (4)",
  },
  output: { names: ["-o", "--output"], value: "FILE" },
  verbose: { names: ["-v", "--verbose"] },
  ...JSON_FLAG,
} as const satisfies Flags;

type ConvertFlags = FlagValues<typeof FLAGS>;

const PICTURE_FORMATS = ["png", "scr", "csc"] as const;

function formatOf(path: string): PictureFormat | "chr" | "json" {
  const extension = extname(path).slice(1).toLowerCase();
  if (/^ch[r468]$/.test(extension)) return "chr";
  if (extension === "json") return "json";
  const hint = "pictures are .png, .scr or .csc; fonts are .json, .chr, .ch8, .ch6 or .ch4";
  return PICTURE_FORMATS.find((format) => format === extension) ??
    fail("cyd converts no files with this extension", { file: path }, hint);
}

async function convert(
  file: SourceFile,
  output: string,
  { lines, mirror, lowWidth, highWidth }: ConvertFlags,
): Promise<{ bytes: Uint8Array | string; diagnostics: Diagnostic[] }> {
  const [from, to] = [formatOf(file.path), formatOf(output)];
  const isFont = from === "chr" || from === "json";
  if (from !== "chr" && (lowWidth || highWidth)) throw new UsageError("-w and -W are for reading a .chr file");
  if (isFont && (lines || mirror)) throw new UsageError("-l and -m are for pictures");
  if (to === "chr" || to === "json") {
    if (!isFont) throw new UsageError(`a picture cannot become a font: ${output} must be .png, .scr or .csc`);
    const font = from === "chr" ? readChr(file, { lowWidth, highWidth }) : readCharset(file);
    return { bytes: to === "chr" ? writeChr(font) : charsetJson(font), diagnostics: [] };
  }
  if (isFont) throw new UsageError(`a font cannot become a picture: ${output} must be .json or .chr`);
  return await convertPicture(file, to, { lines, mirror });
}

export const command = defineCommand({
  operands: "IN OUT",
  operandCount: [1, 2],
  about: "Converts by extension: pictures between .png, .scr and .csc, and fonts between .chr and .json.",
  flags: FLAGS,
  run([input = "", named], flags) {
    // Like csc, given only a screen.
    const output = named ?? flags.output ?? (/\.scr$/i.test(input) ? input.replace(/scr$/i, "csc") : undefined);
    if (output === undefined) throw new UsageError("convert needs IN OUT");
    const sources = new DiskSources(Deno.cwd());
    return reportingMistakes(sources, flags, async () => {
      const started = performance.now();
      const file = sources.read(input) ?? fail("there is no such file", { file: input });
      const { bytes, diagnostics } = await convert(file, output, flags);
      const outputs = hasErrors(diagnostics) ? [] : [resolve(output)];
      for (const path of outputs) {
        if (statOf(path) && !flags.force) fail("this file exists already", { file: output }, "-f replaces it");
        writeAtomically({ path, content: bytes });
      }
      return report({ diagnostics, sources, outputs, ms: performance.now() - started }, flags);
    });
  },
});
