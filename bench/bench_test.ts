import { assert, assertEquals, assertNotEquals } from "@std/assert";
import { shown, start } from "../tests/harness.ts";
import { measureDrawing, T_STATES_A_STORE } from "./drawing.ts";
import { makeStory, openingWords } from "./stories.ts";

Deno.test("a generated story depends only on its size and seed, and plays", async () => {
  const story = makeStory(7000);
  assertEquals(makeStory(7000), story);
  assertNotEquals(makeStory(7000, 49), story);
  assert(Math.abs(story.length - 7000) < 350, `${story.length} bytes`);
  const play = await start(story);
  assertEquals(play.probe.options[0]!.label, "page1");
  assert(shown(play).startsWith(openingWords(story, 30)));
});

Deno.test("opening words leave commands out, and repeat a short story", () => {
  assertEquals(openingWords("[[CLEAR]]one\ntwo[[INK 2\n]]three[[END", 20), "one two three one");
});

Deno.test("every scene is measured, above its floor, and only the long ones scroll", async () => {
  const figures = await measureDrawing(makeStory(7000));
  assertEquals(figures.length, 10);
  for (const { name, tStates, floorBytes, rowsScrolled } of figures) {
    assert(tStates > floorBytes * T_STATES_A_STORE, name);
    assertEquals(rowsScrolled > 0, name.startsWith("scroll"), name);
  }
});
