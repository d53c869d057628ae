import { assertEquals } from "@std/assert";
import { TARGETS } from "../../harness.ts";
import { assertSameBytes, noise } from "../library_rig.ts";
import { colourOf, Grid, randomArea, SET_PEN, sizeOf, WHOLE_SCREEN } from "./cell_model.ts";
import { dice, GameRig } from "./game_rig.ts";

const SIZES = { town: [40, 30], road: [255, 3], well: [2, 255] } as const;
const LEGEND = [7, 200, 3, 1, 5];
const TESTS: ((tile: number, wanted: number) => boolean)[] = [
  (tile, wanted) => tile === wanted,
  (tile, wanted) => tile !== wanted,
  (tile, wanted) => tile < wanted,
  (tile, wanted) => tile >= wanted,
];
const STEPS = [
  ...Object.keys(SIZES).map((name) => `${name}=RESTORE ${name} : GOSUB mapUse`),
  "short=RESTORE short : GOSUB mapUse",
  "legend=RESTORE legend : GOSUB mapLegend",
  ..."mapGet mapSet mapDraw mapSearch mapCentre mapLocate".split(" "),
];

for (const [seed, target] of TARGETS.entries()) {
  Deno.test(`tile maps, on ${target}`, async (test) => {
    const roll = dice(seed), picture = Grid.picture(seed);
    const maps = Object.entries(SIZES).map(([name, [width, height]]) => {
      const tiles = Array.from({ length: width * height }, () => roll(0, 3) ? roll(0, 9) : roll(0, 255));
      const at = (x: number, y: number) => x < width && y < height ? tiles[y * width + x]! : 0;
      return { name, width, height, tiles, at };
    });
    const data = maps.map(({ name, width, height, tiles }) => `#${name} : DATA ${width}, ${height}, ${tiles}`);
    const preamble = [SET_PEN, ...data, `#legend : DATA ${LEGEND}, 0`, "#short : DATA 2, 2, 1, 2, 3"].join("\n");
    const rig = await GameRig.of("tilemap", STEPS, target, preamble);
    rig.picture = picture.bytes;
    rig.screen.set(noise(9, 6912));

    function* places(count: number) {
      for (const map of maps) {
        rig.call(map.name, {}, ["mapWidth", "mapHeight"]);
        assertEquals(rig.get("mapWidth", "mapHeight"), [map.width, map.height]);
        yield { map, mapX: map.width - 1, mapY: map.height - 1 };
        yield { map, mapX: map.width, mapY: map.height };
        for (let round = 0; round < count; round++) yield { map, mapX: roll(0, map.width), mapY: roll(0, map.height) };
      }
    }

    function checkDrawing(tileOf: (code: number) => number): void {
      for (const { map, mapX, mapY } of places(8)) {
        const area = randomArea(roll), size = roll(1, 2), drawColours = roll(0, 2);
        const mapTilesRow = roll(0, 5) ? roll(0, 20) : roll(22, 255), expected = Grid.screen(rig.screen);
        expected.change(area, (old, across, down) => {
          const tile = tileOf(map.at(mapX + Math.floor(across / size), mapY + Math.floor(down / size)));
          const row = mapTilesRow + size * Math.floor(tile * size / 32), fits = row + size <= 24;
          const cell = picture.cell((fits ? tile * size % 32 : 0) + across % size, (fits ? row : 0) + down % size);
          return { lines: cell.lines, attribute: colourOf(drawColours, cell, old) };
        });
        const values = { ...area, mapViewX: mapX, mapViewY: mapY, mapBigTiles: size - 1, mapTilesRow, drawColours };
        rig.call("mapDraw", values);
        assertSameBytes(rig.screen, expected.bytes, `${map.name} ${JSON.stringify(values)}`);
      }
    }

    await test.step("are read, and keep their changes", () => {
      const changed = [];
      for (const { map, mapX, mapY } of places(15)) {
        rig.call("mapGet", { mapX, mapY }, ["mapTile"]);
        assertEquals(rig.get("mapTile"), [map.at(mapX, mapY)]);
        const mapTile = roll(0, 255);
        rig.call("mapSet", { mapTile });
        if (mapX < map.width && mapY < map.height) map.tiles[mapY * map.width + mapX] = mapTile;
        changed.push({ map, mapX, mapY });
      }
      for (const { map, mapX, mapY } of changed) {
        rig.call(map.name, {}, "any");
        rig.call("mapGet", { mapX, mapY }, "any");
        assertEquals(rig.get("mapTile"), [map.at(mapX, mapY)]);
      }
    });

    await test.step("are drawn by their codes", () => checkDrawing((code) => code));

    await test.step("are drawn by a legend", () => {
      rig.call("legend", {}, ["mapTile"]);
      checkDrawing((code) => Math.max(LEGEND.indexOf(code), 0));
    });

    await test.step("are searched", () => {
      for (const { map, mapX, mapY } of places(25)) {
        const values = {
          mapX,
          mapY,
          mapTile: roll(0, 12),
          mapTest: roll(0, 3),
          mapRange: roll(0, 7) ? roll(0, 6) : 255,
        };
        const found = map.tiles.map((tile, index) => ({ tile, x: index % map.width, y: Math.floor(index / map.width) }))
          .filter(({ x, y }) => Math.max(Math.abs(x - mapX), Math.abs(y - mapY)) <= values.mapRange)
          .map((place) => ({ ...place, steps: Math.abs(place.x - mapX) + Math.abs(place.y - mapY) }))
          .filter(({ tile, steps }) => steps > 0 && TESTS[values.mapTest]!(tile, values.mapTile))
          .sort((a, b) => a.steps - b.steps);
        const results = ["mapCount", "mapFoundX", "mapFoundY"];
        rig.call("mapSearch", values, results);
        const expected = [Math.min(found.length, 255), found[0]?.x ?? 0, found[0]?.y ?? 0];
        assertEquals(rig.get(...results), expected, `${map.name} ${JSON.stringify(values)}`);
      }
    });

    await test.step("centre their view, and place a stamp on a tile", () => {
      for (const { map, mapX, mapY } of places(15)) {
        const area = randomArea(roll), size = roll(1, 2), [across, down] = sizeOf(area);
        const centre = (place: number, cells: number, length: number) => {
          const tiles = Math.floor(cells / size);
          return Math.max(0, Math.min(place - Math.floor(tiles / 2), length - tiles));
        };
        const view = [centre(mapX, across, map.width), centre(mapY, down, map.height)] as const;
        rig.call("mapCentre", { ...area, mapX, mapY, mapBigTiles: size - 1 }, ["mapViewX", "mapViewY"]);
        assertEquals(rig.get("mapViewX", "mapViewY"), [...view]);

        const other = { mapX: roll(0, map.width), mapY: roll(0, map.height) };
        const cells = [area.areaX + size * (other.mapX - view[0]), area.areaY + size * (other.mapY - view[1])];
        rig.call("mapLocate", other, ["stampCol", "stampRow"]);
        assertEquals(
          rig.get("stampCol", "stampRow"),
          cells.map((cell) => cell < -128 || cell > 127 ? 127 : cell & 255),
        );
      }
    });

    await test.step("are empty if their DATA runs out", () => {
      rig.call("short", WHOLE_SCREEN, "any");
      rig.call("mapGet", { mapX: 0, mapY: 0 }, "any");
      assertEquals(rig.get("mapWidth", "mapHeight", "mapTile"), [0, 0, 0]);
    });
  });
}
