import { assertEquals } from "@std/assert";
import { TARGETS } from "../../harness.ts";
import { dice, GameRig } from "./game_rig.ts";

const ST_CHR = 220, ST_RES = 223;

for (const [seed, target] of TARGETS.entries()) {
  Deno.test(`strings are joined, and cut to their buffer, on ${target}`, async () => {
    const steps = [
      "strJoin",
      "strAddChar",
      "middle=RESTORE middle : GOSUB strAddData",
      "last=RESTORE last : GOSUB strAddData",
    ];
    const rig = await GameRig.of("joining", steps, target, '#middle : DATA "abc", 0\n#last : DATA "de"');
    const roll = dice(seed);
    for (let round = 0; round < 200; round++) {
      const base = () => roll(0, 3) ? 20 * roll(0, 2) : roll(246, 255);
      const values = { stBase: base(), stLen: roll(0, 12), stB2: base(), stChr: roll(0, 3) };
      if (values.stBase > 200 && values.stB2 > 200) values.stB2 = values.stBase;
      for (const first of [0, 20, 40, 244]) {
        rig.setBytes(first, Array.from({ length: 12 }, () => roll(0, 5) && roll(1, 255)));
      }
      rig.set(values);
      const expected = rig.play.probe.variables;
      const stringAt = (first: number) => {
        const buffer = [...expected.subarray(first, first + values.stLen), 0];
        return buffer.slice(0, buffer.indexOf(0));
      };
      const additions = {
        strJoin: stringAt(values.stB2),
        strAddChar: values.stChr ? [values.stChr] : [],
        middle: [97, 98, 99],
        last: [100, 101],
      };
      const [step, added] = Object.entries(additions)[round % 4]!, room = Math.min(values.stLen, 256 - values.stBase);
      const joined = [...stringAt(values.stBase), ...added];
      expected.set([...joined, 0].slice(0, room), values.stBase);
      expected[ST_RES] = Math.min(joined.length, room);
      rig.call(step, {}, "any");
      if (!step.startsWith("str")) expected[ST_CHR] = rig.get("stChr")[0]!;
      assertEquals(rig.play.probe.variables, expected, `${step} ${JSON.stringify(values)}`);
    }
  });
}
