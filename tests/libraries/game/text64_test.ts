import { assertEquals, assertRejects } from "@std/assert";
import { build, printed, TARGETS } from "../../harness.ts";
import { assertSameBytes, noise } from "../library_rig.ts";
import { Grid, PEN, SET_PEN } from "./cell_model.ts";
import { byShape, dice, GameRig } from "./game_rig.ts";

const LINE = "0123456789".repeat(7).slice(0, 64);
const STEPS = ["text64Char", "text64String", "text64Number", "data=RESTORE words : GOSUB text64Data"];

Deno.test("ordinary text has only 63 narrow columns", async () => {
  const rows = await printed(`[[CHARSET 1]]${LINE}`);
  assertEquals(rows.trim().split("\n"), [LINE.slice(0, 63), LINE.slice(63)]);
});

for (const [seed, target] of TARGETS.entries()) {
  Deno.test(`text is drawn in 64 columns, on ${target}`, async () => {
    const rig = await GameRig.of(
      "text64",
      STEPS,
      target,
      `${SET_PEN}\n#words : DATA "${LINE}", 13, "next", 0, "unread"`,
    );
    const roll = dice(seed), { shapes } = rig.play.game.font;
    rig.screen.set(noise(9, 6912));
    rig.setBytes(10, [72, 105, 33, 0, 88]);
    for (let round = 0; round < 120; round++) {
      const number = [0, 9, 10, 65535][round >> 2] ?? roll(0, 65535), code = roll(32, 126), stLen = roll(0, 5);
      const [step, text64Value, text] = ([
        ["text64Char", code, String.fromCharCode(code)],
        ["text64Number", number, String(number)],
        ["text64String", 0, "Hi!".slice(0, stLen)],
        ["data", 0, `${LINE}\rnext`],
      ] as const)[round % 4]!;
      const values = { text64X: roll(0, 2) ? roll(0, 64) : 0, text64Y: roll(0, 24), drawColours: roll(0, 2) };
      const expected = Grid.screen(rig.screen);
      let { text64X: x, text64Y: y } = values;
      for (const character of text) {
        if (character === "\r" || x === 64) [x, y] = [0, y + 1];
        if (character === "\r") continue;
        const column = x >> 1, shift = 4 * (x++ % 2), shape = shapes.subarray(8 * (character.charCodeAt(0) + 128));
        if (y > 23) continue;
        const old = expected.cell(column, y);
        const lines = old.lines.map((byte, line) => byte & ~(0xf0 >> shift) | (shape[line]! & 0xf0) >> shift);
        expected.put(column, y, { lines, attribute: values.drawColours === 1 ? old.attribute : PEN });
      }
      rig.call(step, { ...values, text64Value, stBase: 10, stLen }, ["text64X", "text64Y", "text64Value"]);
      assertSameBytes(rig.screen, expected.bytes, `${step} ${JSON.stringify(values)}`);
      assertEquals(rig.get("text64X", "text64Y"), [x, y]);
    }
  });
}

Deno.test("64 columns of Russian need the narrow forms", async () => {
  const line = "Съешь же ещё этих мягких французских булок, да выпей чаю, дружок";
  const story = `INCLUDE LIB "text64.cyd" : GOSUB text64Data : DATA "${line}"`;
  assertEquals([line.length, byShape(await printed(`[[CHARSET 0 : ${story}`))], [64, byShape(line)]);
  await assertRejects(() => build(`[[${story}`), Error, "put CHARSET 0");
});
