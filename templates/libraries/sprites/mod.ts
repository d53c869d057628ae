import byColumns from "../sprites.cyd" with { type: "text" };
import byPixels from "../sprites_px.cyd" with { type: "text" };
import colour from "./colour.asm" with { type: "text" };
import draw from "./draw.asm" with { type: "text" };
import names from "./names.inc" with { type: "text" };
import place from "./place.asm" with { type: "text" };
import shift from "./shift.asm" with { type: "text" };
import slots from "./slots.asm" with { type: "text" };

/** The two sprite libraries, and the files that they include. */
export const spriteFiles = {
  "sprites.cyd": byColumns,
  "sprites_px.cyd": byPixels,
  "sprites/colour.asm": colour,
  "sprites/draw.asm": draw,
  "sprites/names.inc": names,
  "sprites/place.asm": place,
  "sprites/shift.asm": shift,
  "sprites/slots.asm": slots,
};
