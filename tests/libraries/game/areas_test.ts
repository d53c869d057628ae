import { assert, assertEquals } from "@std/assert";
import { TARGETS } from "../../harness.ts";
import { assertSameBytes, noise } from "../library_rig.ts";
import { type Area, Grid, packBits, PEN, randomArea, SET_PEN, sizeOf, WHOLE_SCREEN } from "./cell_model.ts";
import { dice, GameRig } from "./game_rig.ts";

const SCROLLS = { areaScrollLeft: [-1, 0], areaScrollRight: [1, 0], areaScrollUp: [0, -1], areaScrollDown: [0, 1] };
const OFFSCREEN = ["offscreenBegin", "offscreenEnd", "offscreenShow", "offscreenGrab"];
const STEPS = [...Object.keys(SCROLLS), "areaClear", "areaDissolve", "areaSave", "areaRestore", ...OFFSCREEN];
const BLANK = [0, 0, 0, 0, 0, 0, 0, 0];

function scrolled(before: Grid, area: Area, [right, down]: number[]): Grid {
  const after = Grid.screen(before.bytes), [width, height] = sizeOf(area);
  const pixel = (x: number, y: number) =>
    x >= 0 && x < 8 * width && y >= 0 && y < 8 * height ? before.pixel(8 * area.areaX + x, 8 * area.areaY + y) : 0;
  after.change(area, ({ attribute }, column, row) => ({
    lines: BLANK.map((_, line) => packBits((bit) => pixel(8 * column + bit - right!, 8 * row + line - down!))),
    attribute,
  }));
  return after;
}

function copyArea(from: Grid, to: Grid, area: Area): void {
  to.change(area, (_, across, down) => from.cell(area.areaX + across, area.areaY + down));
}

for (const [seed, target] of TARGETS.entries()) {
  Deno.test(`areas, on ${target}`, async (test) => {
    const rig = await GameRig.of("areas offscreen", STEPS, target, SET_PEN), roll = dice(seed);
    const scramble = () => (rig.screen.set(noise(roll(0, 9999), 6912)), Grid.screen(rig.screen));
    const check = (step: string, area: Area, expected: Grid) => {
      rig.call(step, area);
      assertSameBytes(rig.screen, expected.bytes, `${step} ${JSON.stringify(area)}`);
    };
    const areas = (count: number) => [WHOLE_SCREEN, ...Array.from({ length: count }, () => randomArea(roll))];

    await test.step("scroll by a pixel, and keep their colours", () => {
      for (const [step, move] of Object.entries(SCROLLS)) {
        for (const area of areas(10)) check(step, area, scrolled(scramble(), area, move));
      }
    });

    await test.step("are cleared to the pen's colours, or dissolved", () => {
      for (const area of areas(10)) {
        const cleared = scramble();
        cleared.change(area, () => ({ lines: BLANK, attribute: PEN }));
        check("areaClear", area, cleared);
        const dissolved = scramble();
        dissolved.change(area, ({ attribute }) => ({ lines: BLANK, attribute }));
        check("areaDissolve", area, dissolved);
      }
    });

    await test.step("dissolve by eighths", () => {
      rig.screen.fill(255);
      const counts: number[] = [];
      const countPixels = () => [...rig.screen[0]!.toString(2)].filter((bit) => bit === "1").length;
      const stop = rig.play.probe.watch("interrupt", () => counts.push(countPixels()));
      rig.call("areaDissolve", { ...WHOLE_SCREEN, areaW: 4, areaH: 4 });
      stop();
      assertEquals([...new Set(counts), countPixels()], [8, 7, 6, 5, 4, 3, 2, 1, 0]);
    });

    await test.step("are saved, and restored anywhere", () => {
      check("areaRestore", WHOLE_SCREEN, scramble());
      for (const [index, from] of areas(20).entries()) {
        const saved = scramble(), [width, height] = sizeOf(from);
        check("areaSave", from, saved);
        for (const to of index % 2 ? [randomArea(roll), from] : [from, randomArea(roll)]) {
          const expected = scramble();
          expected.change(
            to,
            (old, x, y) => x < width && y < height ? saved.cell(from.areaX + x, from.areaY + y) : old,
          );
          check("areaRestore", to, expected);
        }
      }
    });

    await test.step("are drawn off screen, and then shown", () => {
      let hidden = Grid.screen(new Uint8Array(6912));
      rig.call("offscreenBegin");
      for (const area of areas(10)) {
        const screen = scramble();
        copyArea(screen, hidden, area);
        check("offscreenGrab", area, screen);
        const moved = randomArea(roll), shown = roll(0, 1) ? WHOLE_SCREEN : randomArea(roll);
        hidden = scrolled(hidden, moved, SCROLLS.areaScrollDown);
        check("areaScrollDown", moved, screen);
        copyArea(hidden, screen, shown);
        check("offscreenShow", shown, screen);
      }
      rig.call("offscreenEnd");
      rig.call("areaClear", WHOLE_SCREEN);
      assert(rig.screen.subarray(6144).every((attribute) => attribute === PEN));
    });
  });
}
