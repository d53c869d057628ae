// Draws the pictures of examples/lighthouse: `deno task lighthouse-pictures`.
import { IMAGES_FOLDER, pictureFile, PICTURES } from "./pictures.ts";

for (const [name, draw] of Object.entries(PICTURES)) {
  await Deno.writeFile(new URL(name, IMAGES_FOLDER), await pictureFile(name, draw()));
}
