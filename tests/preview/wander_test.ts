import { assert } from "@std/assert";
import { memoryCache } from "../../lib/cache/mod.ts";
import { compile } from "../../lib/compile/mod.ts";
import { outlineOf } from "../../lib/preview/outline.ts";
import { openProject } from "../../lib/project/mod.ts";
import { CHECKOUT } from "../cli/run_cyd.ts";
import { savesInMemory } from "./desk.ts";
import { wander } from "./wander.ts";

Deno.test("any walk through the lighthouse is replayed to the same variables and words", async () => {
  const { sources, settings } = openProject(`${CHECKOUT}examples/lighthouse`);
  const { game, story } = await compile(sources, settings, memoryCache());
  for (const seed of [1, 2]) {
    assert(wander({ game: game!, outline: outlineOf(story!), saves: savesInMemory() }, seed, 80) > 10);
  }
});
