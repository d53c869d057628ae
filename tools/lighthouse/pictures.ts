import { convertPicture } from "../../lib/picture/mod.ts";
import { type Canvas, WIDTH } from "./canvas.ts";
import { BLACK } from "./paint.ts";
import { kitchen, lanternRoom, watchRoom } from "./rooms.ts";
import { darkTower, dawn, litTower, loadingScreen, wreck } from "./seascapes.ts";
import { landing, yard } from "./shore.ts";

export const IMAGES_FOLDER = new URL("../../examples/lighthouse/IMAGES/", import.meta.url);

/** Numbered as in the game's story/names.cyd. */
export const PICTURES = {
  "000.png": darkTower,
  "001.png": litTower,
  "002.png": lanternRoom,
  "003.png": watchRoom,
  "004.png": kitchen,
  "005.png": yard,
  "006.png": landing,
  "007.png": wreck,
  "008.png": dawn,
  "LOAD.scr": loadingScreen,
};

export async function pictureFile(name: string, canvas: Canvas): Promise<Uint8Array> {
  if (name.endsWith(".scr")) return canvas.toScreen();
  // A black margin keeps the picture clear of the status bar's letters.
  canvas.box(0, canvas.height - 2, WIDTH, 2, BLACK);
  const screen = { path: "drawing.scr", bytes: canvas.toScreen() };
  return (await convertPicture(screen, "png", { lines: canvas.height })).bytes;
}
