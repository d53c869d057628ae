import areas from "../areas.cyd" with { type: "text" };
import drawing from "../drawing.cyd" with { type: "text" };
import input from "../input.cyd" with { type: "text" };
import joining from "../joining.cyd" with { type: "text" };
import offscreen from "../offscreen.cyd" with { type: "text" };
import stamps from "../stamps.cyd" with { type: "text" };
import tables from "../tables.cyd" with { type: "text" };
import text64 from "../text64.cyd" with { type: "text" };
import tilemap from "../tilemap.cyd" with { type: "text" };
import tones from "../tones.cyd" with { type: "text" };
import mapDraw from "./map_draw.asm" with { type: "text" };
import mapSearch from "./map_search.asm" with { type: "text" };
import mapTiles from "./map_tiles.asm" with { type: "text" };

/** The libraries of docs/game-libraries.md, and the files that they include. */
export const gameFiles = {
  "areas.cyd": areas,
  "drawing.cyd": drawing,
  "input.cyd": input,
  "joining.cyd": joining,
  "offscreen.cyd": offscreen,
  "stamps.cyd": stamps,
  "tables.cyd": tables,
  "text64.cyd": text64,
  "tilemap.cyd": tilemap,
  "tones.cyd": tones,
  "game/map_draw.asm": mapDraw,
  "game/map_search.asm": mapSearch,
  "game/map_tiles.asm": mapTiles,
};
