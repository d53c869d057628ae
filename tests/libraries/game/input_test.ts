import { assertEquals } from "@std/assert";
import { KEY_NAMES } from "../../../lib/machine/mod.ts";
import { shown, start, TARGETS } from "../../harness.ts";
import { dice, GameRig } from "./game_rig.ts";

const DELETE = "caps+0";
const TYPING: [limit: number, keys: string, left: string][] = [
  [0, "6 5 5 3 5", "65535"],
  [0, "6 5 5 3 6 9 1", "65531"],
  [0, "9 9 9 9 9", "9999"],
  [255, "2 5 6 5 0", "255"],
  [300, `enter ${DELETE} a space 1 sym+1 2 ${DELETE} 7 3`, "173"],
  [5, `9 4 ${DELETE} ${DELETE} enter 0`, "0"],
  [0, "0 0 0 0 7 8", "00007"],
];

for (const [index, target] of TARGETS.entries()) {
  Deno.test(`a number is typed, within its limit, on ${target}`, async () => {
    const ask = `ask=CLEAR : CHARSET ${index % 2} : GOSUB inputNumber : TAB 1 : PRINT 1`;
    const rig = await GameRig.of("input", [ask], target);
    for (const [inputMax, keys, left] of TYPING) {
      rig.call("ask", { inputMax }, "any");
      for (const key of keys.split(" ")) rig.play.tap(key);
      assertEquals(shown(rig.play), `${left}_`);
      rig.play.tap("enter");
      assertEquals([shown(rig.play), rig.get("inputValue")], [`${left} 1`, [Number(left)]]);
    }
  });

  Deno.test(`two keys are read at once, on ${target}`, async () => {
    const story = '[[INCLUDE LIB "input.cyd" : SET 0 TO INKEY() : #poll : DO : GOSUB inputKeys : WAIT 1 : UNTIL ()';
    const play = await start(story, { target }), roll = dice(index);
    const named: Record<string, number> = { caps: 17, sym: 16, enter: 13, space: 32 };
    const others = (count: number) => Array.from({ length: count }, () => KEY_NAMES[roll(0, 39)]!);
    play.goTo(play.game.map.labels.poll!);
    for (const down of [[], ...KEY_NAMES.map((key, at) => [key, ...others(at % 3)])]) {
      play.machine.release();
      for (const key of down) play.machine.press(key);
      play.machine.runFrames(3);
      const codes = KEY_NAMES.filter((key) => down.includes(key)).map((key) => named[key] ?? key.charCodeAt(0));
      assertEquals([...play.probe.variables.subarray(187, 189)], [...codes, 0, 0].slice(0, 2), down.join("+"));
    }
  });
}
