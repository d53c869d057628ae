import { assertEquals } from "@std/assert";
import { IMAGES_FOLDER, pictureFile, PICTURES } from "./pictures.ts";

Deno.test("the lighthouse's pictures are not stale", async () => {
  for (const [name, draw] of Object.entries(PICTURES)) {
    const committed = await Deno.readFile(new URL(name, IMAGES_FOLDER));
    assertEquals(committed, await pictureFile(name, draw()), `${name} is stale: run deno task lighthouse-pictures`);
  }
});
