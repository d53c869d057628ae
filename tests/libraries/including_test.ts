import { assert, assertEquals } from "@std/assert";
import { memoryCache } from "../../lib/cache/mod.ts";
import { checkStory, defaultSettings } from "../../lib/compile/mod.ts";
import { memorySources } from "../../lib/sources/mod.ts";
import { bundledLibraries } from "../../templates/libraries/mod.ts";
import { build, printed, TARGETS } from "../harness.ts";
import { assertSameBytes } from "./library_rig.ts";

const ROUTINES = {
  "math16_32.cyd": "add16 add32 sub16 sub32 shl16 shl32 shr16 shr32 cmp16 cmp32 mul32 mul1632 div32 print16 print32",
  "strings.cyd": "strClear strLen strPrint strCopy strCmp strInput",
  "sprites.cyd": "sprDraw sprXor sprSave sprRestore",
  "sprites_px.cyd": "sprDraw sprXor sprSave sprRestore",
};
const SPRITE_NAMES = { 200: "sprX sprY sprW sprH sprMX sprMY sprDX sprDY sprAttr sprErr sprPY sprSlot" };
/** Each row of names starts at its number. */
const VARIABLES: Record<string, Record<number, string>> = {
  "math16_32.cyd": { 236: "mlA0 mlA1 mlA2 mlA3 mlB0 mlB1 mlB2 mlB3 mlC0 mlC1 mlC2 mlC3", 253: "mlCmp" },
  "strings.cyd": { 216: "stBase stLen stPtr stEnd stChr stI stB2 stRes" },
  "sprites.cyd": SPRITE_NAMES,
  "sprites_px.cyd": { ...SPRITE_NAMES, 212: "sprPX" },
};

function check(story: string) {
  return checkStory(memorySources({ "a.cyd": story }), defaultSettings("a.cyd", "a"), memoryCache());
}

for (const [library, routines] of Object.entries(ROUTINES)) {
  const include = `INCLUDE LIB "${library}"`;

  Deno.test(`including ${library} leaves the game the same, byte for byte`, async () => {
    for (const [index, dialect] of (["early", "1.3", "1.7"] as const).entries()) {
      const options = { dialect, target: TARGETS[index] };
      const game = (code: string) => build(`Да[[INK 2 : ${code} : INK 3]]là[[WAITKEY]]`, options);
      assertSameBytes((await game(include)).file, (await game("")).file, dialect);
    }
  });

  Deno.test(`${library} has its listed names, and hides the rest`, async () => {
    const { names, story } = (await check(`[[${include}]]`)).reading, isPublic = (name: string) => !/^__/.test(name);
    const variables = Object.entries(VARIABLES[library]!).flatMap(([first, row]) =>
      row.split(" ").map((name, offset) => [name, Number(first) + offset] as const)
    );
    const declared = story!.variables.filter(({ name }) => isPublic(name)).map(({ name, index }) =>
      [name, index] as const
    );
    assertEquals(new Map(declared), new Map(variables));
    const expected = [...routines.split(" "), ...variables.map(([name]) => name)];
    assertEquals([...names.keys()].filter(isPublic).sort(), expected.sort());
  });

  Deno.test(`${library} gives no warning, called or not`, async () => {
    const calls = routines.split(" ").map((name) => `GOSUB ${name}`).join(" : ");
    for (const story of [`[[${include}]]Hi`, `[[${include} : ${calls}]]Hi`, `[[${calls} : END : ${include}]]`]) {
      assertEquals((await check(story)).diagnostics, []);
    }
  });

  Deno.test(`a copy of ${library} among the author's files prints nothing either`, async () => {
    assertEquals(await printed(`a[[INCLUDE "${library}"]]b`, "", { files: bundledLibraries }), "ab");
  });
}

Deno.test("a story pays only for the routines that it calls", async () => {
  const includes = ["math16_32", "strings", "sprites_px"].map((name) => `INCLUDE LIB "${name}.cyd"`).join(" : ");
  const { memory, map } = await build(`[[${includes} : GOSUB print16 : GOSUB strLen : GOSUB sprSave]]`);
  const routines = memory.expenses.map(({ name }) => name).filter((name) => name.startsWith("routine "));
  assertEquals(routines.sort(), ["routine __math_digits", "routine __sprite_slots", "routine __string_length"]);
  assertEquals([map.symbols.USES_BUFFER, map.symbols.USES_SYSCALL], [0, 0]);
});

Deno.test("a story that takes a reserved variable is warned", async () => {
  for (let index = 224; index <= 254; index++) {
    const { diagnostics } = await check(`[[INCLUDE LIB "math16_32.cyd" : SET ${index} TO 1]]`);
    assert(diagnostics.some(({ code }) => code === "shared-vars"), `variable ${index}`);
  }
});
