// The fast printer takes short cuts that depend on the font and on what is still to be printed. Whenever the player can
// look, its screen must be the small printer's.
import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { charsetJson, defaultFont, type Font } from "../../lib/font/mod.ts";
import { Playthrough } from "../../lib/play/mod.ts";
import { build, type Options } from "../harness.ts";

const number = (min: number, max: number) => fc.integer({ min, max });
const word = (maxLength: number, letters = "abcdefgWMi.,!0") =>
  fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength, size: "max" });
const prose = fc.array(
  fc.oneof(
    { weight: 80, arbitrary: word(8).map((word) => `${word} `) },
    { weight: 8, arbitrary: fc.constantFrom(" ", "      ", "\n", "\n\n") },
    word(6, "a\tñ"),
    word(70),
  ),
  { minLength: 1, maxLength: 70, size: "max" },
).map((items) => items.join(""));
const command = (name: string, ...args: fc.Arbitrary<number>[]) =>
  fc.tuple(...args).map((values) => `[[${name} ${values.join(", ")}]]`);
const margins = command("MARGINS", number(0, 12), number(0, 20), number(2, 40), number(1, 9));

function stories(...extras: fc.Arbitrary<string>[]) {
  const piece = fc.oneof(
    { weight: 9, arbitrary: prose },
    { weight: 2, arbitrary: command("PAGEPAUSE", number(0, 1)) },
    margins,
    command("PAPER", number(0, 7)),
    command("CENTER"),
    command("AT", number(0, 31), number(0, 9)),
    ...extras,
  );
  return fc.tuple(margins, fc.array(piece, { minLength: 8, maxLength: 14 })).map((pieces) => pieces.flat().join(""));
}

function fontOf(widthOf: (code: number) => number, pixels: "clean" | "stray"): Font {
  const font = defaultFont();
  font.widths.forEach((_, code) => font.widths[code] = widthOf(code));
  font.shapes.forEach((_, index) => {
    const mask = pixels === "clean" ? 0xff00 >> widthOf(index >> 3) : 0xff;
    font.shapes[index] = Math.imul(index + 1, 0x9e3779b1) >>> 24 & mask;
  });
  return font;
}

/** The screen and the options' cells at each page pause, and at the end. */
async function sights(story: string, options: Options) {
  const game = await build(`${story}[[SET 0 TO INKEY()\n#last]]`, options);
  assertEquals(game.map.symbols.FAST, Number(!options.smallRoutines));
  const play = new Playthrough(game), seen: string[] = [];
  for (let { kind } = play.settle();; { kind } = play.tap("space")) {
    const cells = kind === "error" ? [] : play.probe.options.map(({ cell }) => cell);
    seen.push(JSON.stringify([kind, cells, play.machine.screen.join()]));
    if (kind !== "confirm") return seen;
  }
}

const charset = command("CHARSET", number(0, 1)), backspace = command("BACKSPACE", number(1, 40));
const option = fc.constant("[[OPTION GOTO last]]"), clearOptions = fc.constant("[[CLEAROPTIONS]]");
const oddGlyph = fc.constant("[[CHAR 65]]");
const proportional = (code: number) => 1 + code * 3 % 7;
// Here a space and "c" are wide. Neither the space in the last column nor the "c" off the grid breaks the line.
const wideSpaces = fontOf((code) => code === 32 ? 8 : 5 + code % 4, "stray");
const noBreaks = fc.constant("top[[AT 30, 23]]c a[[AT 0, 23]]a[[]]c");
const CASES: [string, Font, fc.Arbitrary<string>, Options?][] = [
  ["options", fontOf(() => 6, "clean"), stories(option, option, clearOptions, backspace)],
  ["the early dialect", fontOf(() => 6, "clean"), stories(), { dialect: "early" }],
  ["pitches 4 and 6", fontOf((code) => code < 128 ? 4 : 6, "stray"), stories(charset)],
  ["a proportional font", fontOf(proportional, "clean"), stories(backspace), { dialect: "1.7" }],
  ["one pitch and none", fontOf((code) => code < 128 ? proportional(code) : 4, "clean"), stories(charset)],
  ["even widths", fontOf((code) => code === 65 ? 3 : 2 + code % 4 * 2, "stray"), stories(oddGlyph)],
  ["pitches 5 and 1", fontOf((code) => code < 128 ? 5 : 1, "stray"), stories(charset)],
  ["wide spaces", wideSpaces, stories(charset)],
  ["wide glyphs that end a run on the last row", wideSpaces, noBreaks],
  ["a wide font", fontOf(() => 8, "stray"), stories()],
];

for (const [name, font, story, settings] of CASES) {
  Deno.test(`the fast printer shows what the small one does, with ${name}`, async () => {
    // The wait icon must look the same however long the page took.
    font.shapes.fill(0x55, 8 * 136, 8 * 144);
    const options = { ...settings, charsetFile: "font.json", files: { "font.json": charsetJson(font) } };
    const property = fc.asyncProperty(story, async (story) => {
      const fast = await sights(story, options), small = await sights(story, { ...options, smallRoutines: true });
      assertEquals([fast.length, fast.findIndex((sight, index) => sight !== small[index])], [small.length, -1]);
    });
    await fc.assert(property, { seed: 1982, numRuns: Number(Deno.env.get("LAYOUT_RUNS") ?? 4), endOnFailure: true });
  });
}
