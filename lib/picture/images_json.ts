import { fail } from "../diagnostics/mod.ts";
import { placeOfItem, readJson, type SourceFile } from "../sources/mod.ts";
import { MAX_LINES } from "./picture.ts";

export interface PictureSettings {
  lines: number;
  forceMirror: boolean;
}

const KEYS = ["id", "num_lines", "force_mirror"];
const EXAMPLE = `write it as [{"id": 0, "num_lines": 192, "force_mirror": false}]`;

function readEntry(entry: unknown, wrong: (cause: string) => never): [number, PictureSettings] {
  if (typeof entry !== "object" || entry === null || Array.isArray(entry)) wrong("is not an object");
  const fields = new Map<string, unknown>(Object.entries(entry));
  for (const key of fields.keys()) if (!KEYS.includes(key)) wrong(`has the unknown key ${JSON.stringify(key)}`);
  for (const key of KEYS) if (!fields.has(key)) wrong(`has no "${key}"`);
  function wholeNumber(key: string, least: number, most: number): number {
    const value = fields.get(key);
    if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return value;
    wrong(`needs a whole number from ${least} to ${most} for "${key}"`);
  }
  const forceMirror = fields.get("force_mirror");
  if (typeof forceMirror !== "boolean") wrong(`needs true or false for "force_mirror"`);
  return [wholeNumber("id", 0, 255), { lines: wholeNumber("num_lines", 1, MAX_LINES), forceMirror }];
}

/** The settings by picture number. Of two entries for one picture, the later counts. */
export function readImagesJson(file: SourceFile): Map<number, PictureSettings> {
  const entries = readJson(file);
  if (!Array.isArray(entries)) fail("this is not a list of picture settings", { file: file.path }, EXAMPLE);
  return new Map(
    entries.map((entry, index) =>
      readEntry(entry, (cause) => fail(`entry ${index + 1} ${cause}`, placeOfItem(file, index), EXAMPLE))
    ),
  );
}
