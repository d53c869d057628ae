import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { charsetJson, defaultFont, type Font } from "../../lib/font/mod.ts";
import { Playthrough } from "../../lib/play/mod.ts";
import { build, printed, shown, start } from "../harness.ts";
import { ScreenModel } from "./screen_model.ts";

type Method =
  | "window"
  | "charset"
  | "ink"
  | "paper"
  | "margins"
  | "clear"
  | "at"
  | "center"
  | "newline"
  | "tab"
  | "print"
  | "backspace"
  | "char";
type Deed = string | [Method, ...number[]];

const number = (min: number, max: number) => fc.integer({ min, max });
const command = (name: Method, ...args: fc.Arbitrary<number>[]) =>
  fc.tuple(...args).map((values): Deed => [name, ...values]);
const word = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom(..."abcdefgWMi.,!0"), minLength: 1, maxLength, size: "max" });
const prose = fc.array(
  fc.oneof(
    { weight: 60, arbitrary: word(9).map((word) => `${word} `) },
    fc.constantFrom(" ", "  ", "\n"),
    word(50),
    word(300),
  ),
  { minLength: 1, maxLength: 40, size: "max" },
).map((items) => items.join(""));
const deeds = fc.array(
  fc.oneof(
    { weight: 8, arbitrary: prose },
    command("window", number(0, 9)),
    command("charset", number(0, 1)),
    command("ink", number(0, 9)),
    command("paper", number(0, 9)),
    // What a window one cell wide shows is not laid down.
    command("margins", number(0, 29), number(0, 30), number(2, 40), number(0, 30)),
    command("margins", number(0, 0), number(0, 12), number(32, 32), number(4, 24)),
    command("clear"),
    command("at", number(0, 33), number(0, 25)),
    command("center"),
    command("newline", number(1, 3)),
    command("tab", number(1, 12)),
    command("print", number(0, 255)),
    command("backspace", number(1, 12)),
    command("char", number(0, 255)),
  ),
  { minLength: 20, maxLength: 40 },
);

/** Glyphs with pixels beyond their widths, which the interpreter must not mask. */
function noisyFont(widthOf: (code: number) => number): Font {
  const font = defaultFont();
  font.shapes.forEach((_, index) => font.shapes[index] = Math.imul(index + 1, 0x9e3779b1) >>> 24);
  font.widths.forEach((_, code) => font.widths[code] = widthOf(code));
  return font;
}

const FONTS: Record<string, Font> = {
  "the default font": defaultFont(),
  "a font of every width": noisyFont((code) => 1 + code * 5 % 8),
  "a noisy font of one width": noisyFont(() => 6),
  "a wide font": noisyFont(() => 8),
};

for (const routines of ["fast", "small"] as const) {
  for (const [name, font] of Object.entries(FONTS)) {
    Deno.test(`the ${routines} routines lay text out by the rules, in ${name}`, async () => {
      const options = {
        smallRoutines: routines === "small",
        charsetFile: "font.json",
        files: { "font.json": charsetJson(font) },
      };
      const property = fc.asyncProperty(deeds, async (deeds) => {
        const model = new ScreenModel(font);
        let story = "";
        for (const deed of deeds) {
          if (typeof deed === "string") {
            model.text(deed);
            story += `${deed}[[]]`;
          } else {
            const [method, ...args] = deed;
            (model[method] as (...args: number[]) => void)(...args);
            story += `[[${method} ${args.join(", ")}]]`;
          }
        }
        const play = new Playthrough(await build(`${story}[[SET 0 TO INKEY()]]`, options));
        assertEquals(play.settle().kind, "key");
        assertEquals(play.machine.screen.findIndex((byte, index) => byte !== model.screen[index]), -1);
      });
      const numRuns = Number(Deno.env.get("LAYOUT_RUNS") ?? 6);
      await fc.assert(property, { seed: 1982, numRuns, endOnFailure: true });
    });
  }
}

Deno.test("a full page waits for the player, and then goes on", async () => {
  const play = await start("[[MARGINS 0, 0, 10, 3 : PAGEPAUSE 1]]one\ntwo\nthree\nfour[[SET 0 TO INKEY()]]");
  assertEquals([play.situation.kind, shown(play).replace(/ +/g, "")], ["confirm", "one\ntwo\n▼"]);
  play.tap("space");
  assertEquals(shown(play), "two\nthree\nfour");
});

Deno.test("XPOS and YPOS give the pen's cell on the screen", async () => {
  const story =
    "[[MARGINS 4, 2, 20, 10 : AT 3, 1 : SET 0 TO {XPOS(), YPOS()} : MARGINS 0, 0, 32, 24 : PRINT @0 : PRINT @1";
  assertEquals(await printed(story), "73");
});

Deno.test("a word of 256 pixels or more starts a line only from 1.7 on", async () => {
  for (const length of [43, 129]) {
    const story = `a ${"b".repeat(length)}`, firstLine = (text: string) => text.split("\n")[0];
    assertEquals(firstLine(await printed(story)), `a ${"b".repeat(40)}`);
    assertEquals(firstLine(await printed(story, "", { dialect: "1.7" })), "a");
  }
});

Deno.test("TYPERATE's bytes are swapped until 1.7", async () => {
  const frames = async (rate: number, dialect: "1.3" | "1.7") =>
    (await start(`[[TYPERATE ${rate} : REPCHAR 65, 44 : WAITKEY]]`, { dialect })).machine.frames;
  const quick = await frames(0, "1.3"), slow = await frames(10, "1.3");
  assertEquals(Math.round((slow - quick) / 5), 10);
  assertEquals(await frames(2560, "1.7"), slow);
});

Deno.test("the early dialect clears a full window, and its TAB erases nothing", async () => {
  const early = { dialect: "early" } as const;
  assertEquals(await printed("[[MARGINS 0, 0, 10, 2]]one\ntwo\nthree", "", early), "three");
  assertEquals(await printed("abcdefgh[[AT 0, 0 : TAB 7]]X", "", early), "abcdefgX");
  assertEquals(await printed("[[OPTION GOTO a : CLEAR\n#a : PRINT NUMOPTIONS()", "", early), "0");
});
