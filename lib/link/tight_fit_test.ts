import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { fullestChoice } from "./tight_fit.ts";

Deno.test("no choice with the largest item fills the room better, and no item is chosen twice", () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 60 }), { maxLength: 8 });
  const property = fc.property(sizes, fc.nat(150), (sizes, room) => {
    const chosen = fullestChoice(sizes.sort((a, b) => b - a).map((size) => ({ size })), room);
    const [largest = 0, ...others] = sizes.filter((size) => size <= room);
    const totals = others.reduce((totals, size) => totals.flatMap((total) => [total, total + size]), [largest]);
    const best = Math.max(...totals.filter((total) => total <= room));
    assertEquals([chosen.reduce((sum, { size }) => sum + size, 0), new Set(chosen).size], [best, chosen.length]);
  });
  fc.assert(property, { seed: 1982 });
});
