import { assert, assertEquals } from "@std/assert";
import { sameShape } from "../font/mod.ts";
import type { Story } from "./story.ts";
import { errorsOf, read, stepsOf, storyOf } from "./test_support.ts";

const RUSSIAN = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
const ALL_RUSSIAN = `${RUSSIAN} ${RUSSIAN.toUpperCase()}.,!?-:;"()«»`;

function codesOf({ steps }: Story): number[] {
  return steps.flatMap((step) => step.kind === "text" ? [...step.codes] : []);
}

Deno.test("the original's characters have the original's codes", () => {
  assertEquals(codesOf(storyOf("a\t\nª¡¿«»áéíóúñÑçÇüÜ")), [
    97,
    9,
    13,
    ...Array.from({ length: 16 }, (_, at) => 16 + at),
  ]);
});

Deno.test("a word processor's text gives the same codes as plain text", () => {
  const fancy = storyOf("\ufeff“Á‘y’”… –—\u00a0so\u00adft ﬁn e\u0301[[]]\u200b");
  assertEquals(codesOf(fancy), codesOf(storyOf(`"A'y'"... -- soft fin é`)));
  assertEquals([fancy.steps.length, fancy.lentCodes.size], [1, 0]);
});

Deno.test("codes are lent in alphabetical order, and not where CHAR draws", () => {
  const story = storyOf("ßà[[CHAR 144 : REPCHAR 146, 2]]ł");
  assertEquals([...story.lentCodes], [[145, "ß"], [147, "à"], [148, "ł"]]);
  assertEquals(codesOf(story), [145, 147, 148]);
});

Deno.test("codes that a computed CHAR may well draw are lent last", () => {
  assertEquals([...storyOf("à[[SET 0 TO 144 : CHAR @0").lentCodes], [[145, "à"]]);
  assertEquals([...storyOf("à[[CHAR 144 + @0").lentCodes], [[1, "à"]]);
  assertEquals([...storyOf("à[[DIM a() = {144, 145} : CHAR a(@0)").lentCodes], [[146, "à"]]);
});

Deno.test("a literal has the code that its character has in text", () => {
  assertEquals(stepsOf(`ж[[PRINT 'ж' - 100 : SET 0 TO "яж"`), '"ж"; PRINT 44; @0 = 145; @1 = 144');
});

for (const code of ["CHARSET 1", "CHARSET @0 : CHAR 48 + @0 % 10 : CHAR 200", "CHAR @0", "CHARSET 1 : END : CHAR @0"]) {
  Deno.test(`all of Russian fits beside ${code}`, () => {
    const text = `${ALL_RUSSIAN} ZX Spectrum`;
    const story = storyOf(`${text}[[${code}`);
    const shown = codesOf(story).map((it) =>
      story.lentCodes.get(it) ?? { 19: "«", 20: "»" }[it] ?? String.fromCharCode(it)
    );
    [...text].forEach((character, at) => assert([character, sameShape(character)].includes(shown[at]), character));
    for (const lent of story.lentCodes.keys()) {
      assert(!"SYSTEM DISK ERROR No:0123456789".includes(String.fromCharCode(lent)));
      if (code.includes("CHARSET")) assert(lent >= 16 && lent < 127 && !(code.includes("200") && lent === 72));
      else assert(lent > 143);
    }
  });
}

Deno.test("too many characters is an error at the first that does not fit", () => {
  const { story, diagnostics } = read(`[[CHARSET 1 : CHAR @0]]\n${RUSSIAN}`);
  assertEquals([story, diagnostics.length, diagnostics[0]!.line], [undefined, 1, 2]);
  assert(diagnostics[0]!.message.startsWith(`no glyph code is left for '${RUSSIAN[diagnostics[0]!.column! - 1]}'`));
});

Deno.test("native code that prints counts as a computed CHAR, if it is called", () => {
  const script = `${RUSSIAN}[[CHARSET 1\nASM f\n ld a,SVC_PRINT_CHAR\nENDASM\n`;
  assertEquals([errorsOf(script).length, errorsOf(`${script}PRINT CALL f`).length], [0, 1]);
});

Deno.test("a character named in the charset keeps its code", () => {
  const charset = new Map([[144, "漢"], [145, "unused"], [200, "…"]]);
  const story = storyOf("漢à…", {}, charset);
  assertEquals(codesOf(story), [144, 146, 200]);
  assertEquals([...story.lentCodes], [[144, "漢"], [200, "…"], [146, "à"]]);
  assertEquals(read("[[CHARSET 1]]漢", {}, charset).diagnostics.map(({ code }) => code), ["no-narrow-form"]);
});
