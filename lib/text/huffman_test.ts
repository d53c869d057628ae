import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { codeLengths } from "./huffman.ts";

Deno.test("heavier weights get shorter codes", () => {
  assertEquals(codeLengths([1, 8, 2, 4, 1]), [4, 1, 3, 2, 4]);
  assertEquals(codeLengths([5, 5, 5, 5]), [2, 2, 2, 2]);
  assertEquals(codeLengths([9]), [1]);
});

Deno.test("the codes leave no bit pattern unused", () => {
  const weights = fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 2, maxLength: 255, size: "max" });
  const filled = (lengths: number[]) => lengths.reduce((sum, bits) => sum + 2 ** -bits, 0);
  fc.assert(fc.property(weights, (each) => filled(codeLengths(each)) === 1), { seed: 1 });
});
