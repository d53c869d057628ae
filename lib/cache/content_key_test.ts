import { assertEquals } from "@std/assert";
import { contentKey, murmur128 } from "./content_key.ts";

Deno.test("the hash gives MurmurHash3's published value", () => {
  const bytes = new TextEncoder().encode("I will not buy this tobacconist's, it is scratched.");
  assertEquals(murmur128(bytes), "9b5b7ba2ef3f7866889adeaf00f3f98e");
});

Deno.test("every bit, the length and the division into parts count", () => {
  const keys = [contentKey("ab", "c"), contentKey("a", "bc"), contentKey("abc"), contentKey("abc", ""), contentKey()];
  for (let length = 0; length < 40; length++) {
    keys.push(contentKey(new Uint8Array(length)));
    for (let bit = 0; bit < length * 8; bit++) {
      keys.push(contentKey(new Uint8Array(length).fill(1 << bit % 8, bit >> 3, (bit >> 3) + 1)));
    }
  }
  assertEquals(new Set(keys).size, keys.length);
});
