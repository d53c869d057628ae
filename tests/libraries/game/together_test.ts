import { assertEquals } from "@std/assert";
import { memoryCache } from "../../../lib/cache/mod.ts";
import { checkStory, defaultSettings } from "../../../lib/compile/mod.ts";
import { memorySources } from "../../../lib/sources/mod.ts";
import { gameFiles } from "../../../templates/libraries/game/mod.ts";
import { build, printed, TARGETS } from "../../harness.ts";
import { assertSameBytes } from "../library_rig.ts";
import { FIRST_RESERVED } from "./game_rig.ts";

const LIBRARIES = Object.keys(gameFiles).filter((name) => name.endsWith(".cyd"));
const include = (names: string[]) => names.map((name) => `INCLUDE LIB "${name}"`).join(" : ");
const ALL = include([...LIBRARIES, "math16_32.cyd", "sprites_px.cyd"]);
const ROUTINES = Object.values(gameFiles).flatMap((text) => text.match(/(?<=^#)[a-z]\w+/gm) ?? []);
const MANUAL = await Deno.readTextFile(new URL("../../../docs/game-libraries.md", import.meta.url));

function check(story: string) {
  return checkStory(memorySources({ "a.cyd": story }), defaultSettings("a.cyd", "a"), memoryCache());
}

for (const [index, dialect] of (["early", "1.3", "1.7"] as const).entries()) {
  Deno.test(`including a game library leaves a game of dialect ${dialect} the same, byte for byte`, async () => {
    const options = { dialect, target: TARGETS[index] };
    const game = (code: string) => build(`Да[[INK 2 : ${code} : INK 3]]là[[WAITKEY]]`, options);
    const { file } = await game("");
    for (const code of [ALL, ...LIBRARIES.map((name) => include([name]))]) {
      assertSameBytes((await game(code)).file, file, code);
    }
  });
}

Deno.test("the game libraries give no warning, called or not", async () => {
  const calls = ROUTINES.map((name) => `GOSUB ${name}`).join(" : ");
  for (const story of [`[[${ALL}]]Hi`, `[[${ALL} : ${calls} : DATA 1]]Hi`]) {
    assertEquals((await check(story)).diagnostics, []);
  }
});

Deno.test("copies of the game libraries among the author's files print nothing either", async () => {
  const includes = LIBRARIES.filter((name) => name !== "drawing.cyd" && name !== "stamps.cyd");
  const story = `a[[${includes.map((name) => `INCLUDE "${name}"`).join("\n")}]]b`;
  assertEquals(await printed(story, "", { files: gameFiles }), "ab");
});

Deno.test("the game libraries share no variable, and their manual has every public name", async () => {
  const { names, story } = (await check(`[[${include(LIBRARIES)}]]`)).reading;
  const isOurs = ({ span }: { span: { file: string } }) => !span.file.endsWith("strings.cyd");
  const numbers = story!.variables.filter(isOurs).map(({ index }) => index).sort();
  assertEquals(numbers, Array.from({ length: 200 - FIRST_RESERVED }, (_, offset) => FIRST_RESERVED + offset));
  const publicNames = [...names.values()].filter(isOurs).map(({ name }) => name).filter((name) => !/^__/.test(name));
  assertEquals(publicNames.filter((name) => !MANUAL.includes(`\`${name}\``)), []);
});

Deno.test("a story pays only for the game routines that it calls", async () => {
  const { memory, map } = await build(`[[${ALL} : GOSUB areaScrollLeft : GOSUB tonePlay]]`);
  const routines = memory.expenses.map(({ name }) => name).filter((name) => name.startsWith("routine "));
  assertEquals(routines.map((name) => name.slice(8)).sort(), ["__area_sideways", "__draw", "__draw_lines", "__tone"]);
  assertEquals([map.symbols.USES_BUFFER, map.symbols.USES_ARRAY_SERVICES], [0, 0]);
});

for (const target of TARGETS) {
  Deno.test(`every game routine fits in one game, and text can be drawn off screen, on ${target}`, async () => {
    const calls = ROUTINES.filter((name) => name !== "inputNumber").map((name) => `GOSUB ${name}`).join(" : ");
    const story = `[[${ALL} : ${calls} : GOSUB offscreenBegin : GOSUB areaClear : CLEAR : DATA 0 REPEAT 40
      #words : DATA "hidden", 0, "never shown", 0
      SET text64X TO {0, 0} : RESTORE words : GOSUB text64Data : GOSUB offscreenShow : GOSUB text64Data
      IF @0 = 1 THEN GOSUB inputNumber ENDIF`;
    assertEquals(await printed(story, "", { target }), "hidden");
  });
}

for (const [index, [, story]] of [...MANUAL.matchAll(/^```cyd\n(.*?)^```/gms)].entries()) {
  Deno.test(`example ${index + 1} of the game libraries' manual builds`, async () => {
    await build(story!, { files: { "IMAGES/000.scr": new Uint8Array(6912) } });
  });
}
