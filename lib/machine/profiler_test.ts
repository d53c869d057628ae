import { assertEquals, assertStringIncludes } from "@std/assert";
import { formatProfile, Profiler } from "./mod.ts";
import { boot, MODE_2 } from "./test_support.ts";

Deno.test("time and calls go to the routine that spent them", () => {
  const { machine, symbols } = boot(`main: ld c,3
    .again: ld b,2 : call spin : dec c : jr nz,.again : jp 0
    spin: djnz spin : ret`);
  const profiler = new Profiler(machine, new Map([...symbols, ["SOME_CONSTANT", 0x8002]]));
  machine.runFrame();
  const costs = profiler.stop();
  assertEquals(costs, [{ name: "main", tStates: 132, calls: 1 }, { name: "spin", tStates: 93, calls: 3 }]);
  assertStringIncludes(formatProfile(costs), "93       41.3%           3          31  spin");
});

Deno.test("every T-state is counted, and a return from an interrupt is not a call", () => {
  const { machine, symbols } = boot(`${MODE_2} : ei : halt : spin: jr spin : handler: ei : ret`);
  const profiler = new Profiler(machine, symbols);
  machine.runFrames(5);
  const costs = profiler.stop();
  assertEquals(costs.reduce((sum, cost) => sum + cost.tStates, 0), machine.tStates);
  const calls = Object.fromEntries(costs.map(({ name, calls }) => [name, calls]));
  assertEquals(calls, { spin: 1, handler: 4, "(interrupt)": 4, "(halted)": 0, "(no label)": 0 });
});
