import { assertEquals } from "@std/assert";
import { printed, TARGETS } from "../../harness.ts";
import { noise } from "../library_rig.ts";
import { dice, GameRig } from "./game_rig.ts";

const SHAPES = [[700, 1, 2], [17, 23, 2], [3, 400, 1], [12, 5, 1]] as const;
const RESULTS = ["tableValue", "tableErr"];

for (const [seed, target] of TARGETS.entries()) {
  Deno.test(`tables, on ${target}`, async (test) => {
    const roll = dice(seed);
    const tables = SHAPES.map(([columns, rows, size], index) => (
      { name: `t${index}`, columns, rows, size, bytes: noise(index, columns * rows * size) }
    ));
    const data = tables.map(({ name, columns, rows, bytes }) =>
      `#${name} : DATA WORD ${columns}, WORD ${rows}, ${bytes}`
    );
    const steps = [
      ...tables.map(({ name, size }) => `${name}=RESTORE ${name} : GOSUB tableUse${size === 1 ? "Bytes" : "Words"}`),
      ..."tableGet tableSet tableFill tableGetRow tableSetRow".split(" "),
    ];
    const rig = await GameRig.of("tables", steps, target, data.join("\n"));
    type Table = typeof tables[number];

    function use({ name }: Table): void {
      rig.call(name, { tableErr: 9 }, ["tableErr"]);
      assertEquals(rig.get("tableErr"), [0]);
    }

    function checkElement({ columns, rows, size, bytes }: Table, tableX: number, tableY: number): number | undefined {
      const at = tableX < columns && tableY < rows ? (tableY * columns + tableX) * size : undefined;
      rig.call("tableGet", { tableX, tableY, tableValue: 0xffff }, RESULTS);
      const expected = at === undefined ? [0, 1] : [bytes[at]! + (size === 2 ? 256 * bytes[at + 1]! : 0), 0];
      assertEquals(rig.get(...RESULTS), expected, `${tableX}, ${tableY} of ${columns} by ${rows}`);
      return at;
    }

    function checkCorners(): void {
      for (const table of tables) {
        use(table);
        checkElement(table, 0, 0);
        checkElement(table, table.columns - 1, table.rows - 1);
      }
    }

    await test.step("are read and written, within their bounds", () => {
      for (let round = 0; round < 80; round++) {
        const table = tables[round % tables.length]!, tableValue = roll(0, 65535);
        const index = (length: number) => roll(0, 7) ? roll(0, length - 1) : length + 256 * roll(0, 1);
        const x = index(table.columns), y = index(table.rows);
        use(table);
        const at = checkElement(table, x, y);
        rig.call("tableSet", { tableValue }, ["tableErr"]);
        assertEquals(rig.get("tableErr"), [Number(at === undefined)]);
        if (at !== undefined) table.bytes.set([tableValue & 255, tableValue >> 8].slice(0, table.size), at);
        checkElement(table, x, y);
        checkElement(table, x + 1, y);
      }
    });

    await test.step("copy rows to and from variables", () => {
      for (const table of tables) {
        const rowSize = table.columns * table.size, tableY = table.rows - 1;
        const first = rowSize > 100 ? 200 : roll(0, 100), length = Math.min(rowSize, 256 - first);
        const row = table.bytes.subarray(tableY * rowSize).subarray(0, length);
        use(table);
        rig.set({ tableY, tableValue: first });
        const expected = rig.play.probe.variables;
        expected.set(row, first);
        rig.call("tableGetRow", {}, "any");
        assertEquals(rig.play.probe.variables, expected);
        row.set(noise(first, length));
        rig.setBytes(first, row);
        rig.call("tableSetRow");
        const last = length / table.size - 1;
        for (const column of [0, last, last + 1]) checkElement(table, column, tableY);
        for (const step of ["tableGetRow", "tableSetRow"]) {
          rig.call(step, { tableY: table.rows, tableValue: 0, tableErr: 0 }, ["tableErr"]);
          assertEquals(rig.get("tableErr"), [1]);
        }
      }
      checkCorners();
    });

    await test.step("are filled, and their neighbours are not", () => {
      for (const table of [tables[1]!, tables[2]!]) {
        use(table);
        rig.call("tableFill", { tableValue: 0x1234 });
        table.bytes.set(table.bytes.map((_, at) => at % table.size ? 0x12 : 0x34));
      }
      checkCorners();
    });
  });
}

Deno.test("a table that its DATA cannot hold is empty", async () => {
  const errors = [];
  for (
    const data of ["WORD 2, WORD 1, 1..4", "WORD 2, WORD 1, 1..3", "WORD 256, WORD 256", "WORD 1, WORD 32768", "1"]
  ) {
    const calls = ["tableUseWords", "tableFill", "tableGet"].map((name) => `GOSUB ${name} : PRINT @tableErr`);
    errors.push(await printed(`[[INCLUDE LIB "tables.cyd" : DATA ${data}\n${calls.join("\n")}`));
  }
  assertEquals(errors, ["000", "111", "111", "111", "111"]);
});
