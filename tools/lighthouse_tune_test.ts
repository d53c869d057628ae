import { assertEquals } from "@std/assert";
import { lighthouseTune, TUNE_FILE } from "./lighthouse_tune.ts";

Deno.test("the example's tune is up to date (deno task tune)", () => {
  assertEquals(Deno.readFileSync(TUNE_FILE), lighthouseTune());
});
