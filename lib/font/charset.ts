import { fail } from "../diagnostics/mod.ts";
import { placeOfItem, readJson, type SourceFile } from "../sources/mod.ts";
import { defaultFont } from "./default_font.ts";
import { type Font, GLYPH_COUNT, GLYPH_HEIGHT, glyphAt, isWholeBetween, setGlyph } from "./font.ts";

type Entry = Record<string, unknown>;
type Refuse = (message: string, hint?: string) => never;

const ENTRY_FORM = 'an entry looks like {"Id": 65, "Character": [32, 80, 80, 136, 248, 136, 136, 0], "Width": 6}';

/** The default font with a charset file's glyphs laid over it. */
export function readCharset(file: SourceFile): Font {
  const json = readJson(file);
  const listed = Array.isArray(json);
  const entries: unknown[] = listed ? json : splitFlatForm(json, file);
  if (entries.length > GLYPH_COUNT) {
    fail(
      `a charset has at most 256 glyphs, but this one has ${entries.length}`,
      listed ? placeOfItem(file, GLYPH_COUNT) : { file: file.path },
    );
  }
  const numbered = entries.some((entry) => isEntry(entry) && "Id" in entry);
  const font = defaultFont();
  const taken = new Set<number>();
  entries.forEach((entry, index) => {
    const refuse: Refuse = (message, hint) => {
      const place = listed ? placeOfItem(file, index) : { file: file.path };
      fail(`${listed ? `entry ${index + 1}` : `glyph ${index}`}: ${message}`, place, hint);
    };
    if (!isEntry(entry)) refuse(`${shown(entry)} is not a glyph`, ENTRY_FORM);
    checkKeys(entry, numbered ? ["Id", "Character", "Width"] : ["Character", "Width"], ["Letter"], refuse);
    const code = numbered ? entry.Id : index;
    if (!isWholeBetween(code, 0, 255)) refuse(`"Id" must be a whole number from 0 to 255, not ${shown(code)}`);
    if (taken.has(code)) refuse(`an earlier entry has the "Id" ${code} too`);
    taken.add(code);
    setGlyph(font, code, { shape: shapeOf(entry, refuse), width: widthOf(entry, refuse) });
    if ("Letter" in entry) font.characters.set(code, letterOf(entry, refuse));
  });
  return font;
}

/** All 256 glyphs, one a line. */
export function charsetJson(font: Font): string {
  const lines = Array.from({ length: GLYPH_COUNT }, (_, code) => {
    const { shape, width } = glyphAt(font, code);
    const letter = font.characters.get(code);
    const named = letter === undefined ? "" : `, "Letter": ${JSON.stringify(letter)}`;
    return `  { "Id": ${code}, "Character": [${Array.from(shape).join(", ")}], "Width": ${width}${named} }`;
  });
  return `[\n${lines.join(",\n")}\n]\n`;
}

/** The earliest form is one object, with every glyph's lines in one list and the widths in another. */
function splitFlatForm(json: unknown, file: SourceFile): Entry[] {
  const refuse: Refuse = (message, hint) => fail(message, { file: file.path }, hint);
  if (!isEntry(json) || !Array.isArray(json.Character) || !Array.isArray(json.Width)) {
    refuse("a charset file must be a list of glyphs, in [ and ]", ENTRY_FORM);
  }
  checkKeys(json, ["Character", "Width"], [], refuse);
  const lines: unknown[] = json.Character;
  const widths: unknown[] = json.Width;
  const needed = widths.length * GLYPH_HEIGHT;
  if (lines.length !== needed) {
    refuse(`"Character" needs 8 numbers for each "Width", ${needed} in all, but has ${lines.length}`);
  }
  return widths.map((Width, code) => ({
    Character: lines.slice(code * GLYPH_HEIGHT, (code + 1) * GLYPH_HEIGHT),
    Width,
  }));
}

function checkKeys(entry: Entry, required: string[], optional: string[], refuse: Refuse): void {
  const unknown = Object.keys(entry).find((key) => !required.includes(key) && !optional.includes(key));
  if (unknown !== undefined) refuse(`unknown key ${shown(unknown)}`, ENTRY_FORM);
  const missing = required.find((key) => !(key in entry));
  if (missing) refuse(`"${missing}" is missing`, ENTRY_FORM);
}

function shapeOf({ Character: lines }: Entry, refuse: Refuse): number[] {
  if (!Array.isArray(lines) || lines.length !== GLYPH_HEIGHT) {
    refuse(`"Character" must be a list of 8 numbers, not ${shown(lines)}`);
  }
  return lines.map((line: unknown) =>
    isWholeBetween(line, 0, 255) ? line : refuse(`"Character" takes whole numbers from 0 to 255, not ${shown(line)}`)
  );
}

function widthOf({ Width: width }: Entry, refuse: Refuse): number {
  if (!isWholeBetween(width, 1, 8)) refuse(`"Width" must be a whole number from 1 to 8, not ${shown(width)}`);
  return width;
}

function letterOf({ Letter: letter }: Entry, refuse: Refuse): string {
  // Stories are composed as they are read, so a letter must be too.
  const composed = typeof letter === "string" ? letter.normalize("NFC") : "";
  if (!/^[^\p{Cc}\p{Cs} ]$/u.test(composed)) refuse(`"Letter" must be one visible character, not ${shown(letter)}`);
  return composed;
}

function isEntry(value: unknown): value is Entry {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (isEntry(value)) return "an object";
  const text = typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length > 40 ? `${text.slice(0, 37)}...` : text;
}
