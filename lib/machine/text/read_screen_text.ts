import type { Font } from "../../font/mod.ts";
import { attributeOffset, lineOffset } from "../screen_layout.ts";
import { inOwnAlphabets } from "./alphabets.ts";
import { indexGlyphs, pixelColumn } from "./glyph_index.ts";
import { type Match, type MatchedRow, matchRow } from "./match_row.ts";

const SPACES = [32, 160];
/** So many different glyphs side by side are text, even in the middle of a picture. */
const CONVINCING_GLYPHS = 2;
/** How many pixels from anything that is not text a few letters must be, and a few dots or dashes. */
const CLEARANCE = { letters: 8, marks: 64 };

/** The screen's 24 rows as text, without trailing spaces. Pictures, and text in its paper's colour, read as spaces. */
export function readScreenText(screen: Uint8Array, font: Font): string[] {
  const index = indexGlyphs(font);
  const spaceWidths = SPACES.map((code) => font.widths[code]!);
  const rows = Array.from({ length: 24 }, (_, row) => matchRow(visibleColumns(screen, row), index, spaceWidths));
  const texts = rows.map((row, y) => {
    const around = rows.slice(Math.max(0, y - 1), y + 2);
    return phrases(row).filter((phrase) => isText(phrase, row, around)).flat();
  });
  return inOwnAlphabets(texts).map((matches) => spell(matches, spaceWidths[0]!));
}

function visibleColumns(screen: Uint8Array, row: number): Uint8Array {
  return new Uint8Array(256).map((_, x) => {
    const attribute = screen[attributeOffset(row * 8) + (x >> 3)]!;
    return (attribute ^ attribute >> 3) & 7 ? pixelColumn(screen, lineOffset(row * 8) + (x >> 3), 256, x & 7) : 0;
  });
}

/** Groups the matches that only a space or two lie between. */
function phrases({ matches, strays }: MatchedRow): Match[][] {
  const groups: Match[][] = [];
  matches.forEach((match, at) => {
    const end = matches[at - 1]?.end ?? -Infinity;
    const joins = match.start - end <= 2 * match.spaceWidth && !strays.some((x) => x >= end && x < match.start);
    if (joins) groups.at(-1)!.push(match);
    else groups.push([match]);
  });
  return groups;
}

function isText(phrase: Match[], row: MatchedRow, around: MatchedRow[]): boolean {
  const distinctive = new Set(phrase.map(({ glyphs }) => glyphs[0]!).filter((glyph) => glyph.distinctive));
  const isClear = ({ strays }: MatchedRow, clearance: number) =>
    !strays.some((x) => x >= phrase[0]!.start - clearance && x < phrase.at(-1)!.end + clearance);
  if (distinctive.size >= CONVINCING_GLYPHS) return true;
  return distinctive.size > 0
    ? isClear(row, CLEARANCE.letters)
    : around.every((near) => isClear(near, CLEARANCE.marks));
}

function spell(matches: Match[], normalSpace: number): string {
  let text = "";
  matches.forEach((match, at) => {
    const before = matches[at - 1];
    const after = matches[at + 1];
    const gap = match.start - (before?.end ?? 0);
    const spaceWidth = [match.spaceWidth, before?.spaceWidth].find((width) => width && gap % width === 0);
    text += " ".repeat(Math.floor(gap / (spaceWidth ?? normalSpace)));
    const next = after?.start === match.end && after.glyphs.length === 1 ? after.glyphs[0]!.text : "";
    text += likeliest(match, text.slice(-1).trim() || next);
  });
  return text.trimEnd();
}

/** A small font may draw O as it draws 0. The one of the same kind as its neighbour wins, and failing that a letter. */
function likeliest({ glyphs }: Match, neighbour: string): string {
  if (glyphs.length === 1) return glyphs[0]!.text;
  const kinds = [/\p{Ll}/u, /\p{Lu}/u, /\d/].filter((kind) => kind.test(neighbour));
  const candidates = [...kinds, /[a-z]/i, /\S/].flatMap((kind) => glyphs.filter(({ text }) => kind.test(text)));
  return candidates[0]?.text ?? " ";
}
