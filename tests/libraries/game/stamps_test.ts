import { TARGETS } from "../../harness.ts";
import { assertSameBytes, noise } from "../library_rig.ts";
import { colourOf, Grid, packBits, randomArea, SET_PEN, WHOLE_SCREEN } from "./cell_model.ts";
import { dice, GameRig } from "./game_rig.ts";

const MIXES: Record<string, (sprite: number, screen: number) => number> = {
  stampCopy: (sprite) => sprite,
  stampAnd: (sprite, screen) => sprite & screen,
  stampOr: (sprite, screen) => sprite | screen,
  stampXor: (sprite, screen) => sprite ^ screen,
};

for (const [seed, target] of TARGETS.entries()) {
  Deno.test(`stamps mix, mirror, colour and clip, on ${target}`, async () => {
    const rig = await GameRig.of("stamps", Object.keys(MIXES), target, SET_PEN);
    const roll = dice(seed), picture = Grid.picture(seed);
    rig.picture = picture.bytes;
    rig.screen.set(noise(9, 6912));
    for (let round = 0; round < 200; round++) {
      const [routine, mix] = Object.entries(MIXES)[round % 4]!, area = roll(0, 1) ? WHOLE_SCREEN : randomArea(roll);
      const wild = round % 5 === 4, size = () => wild ? roll(0, 255) : roll(0, 9);
      const place = (last: number) => wild && roll(0, 1) ? roll(-128, 127) : roll(-6, last);
      const source = { stampX: roll(0, 33), stampY: roll(0, 25), stampW: size(), stampH: size() };
      const style = { stampCol: place(33), stampRow: place(25), stampMirror: roll(0, 2), drawColours: roll(0, 2) };
      const expected = Grid.screen(rig.screen);
      expected.change(area, (old, across, down) => {
        const x = area.areaX + across - style.stampCol, y = area.areaY + down - style.stampRow;
        const column = source.stampX + (style.stampMirror ? source.stampW - 1 - x : x), row = source.stampY + y;
        if (x < 0 || x >= source.stampW || y < 0 || y >= source.stampH || column > 31 || row > 23) return old;
        const sprite = picture.cell(column, row);
        const turned = sprite.lines.map((byte) => style.stampMirror ? packBits((bit) => byte >> bit & 1) : byte);
        const lines = turned.map((byte, line) => mix(byte, old.lines[line]!));
        return { lines, attribute: colourOf(style.drawColours, sprite, old) };
      });
      const values = { ...area, ...source, ...style };
      rig.call(routine, values);
      assertSameBytes(rig.screen, expected.bytes, `${routine} ${JSON.stringify(values)}`);
    }
  });
}
