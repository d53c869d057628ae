import page from "../../templates/player/web.html" with { type: "text" };
import playerMarkup from "../../templates/player/player.html" with { type: "text" };
import playerStyle from "../../templates/player/player.css" with { type: "text" };
import style from "../../templates/player/web.css" with { type: "text" };
import script from "../../templates/player/web.generated.js" with { type: "text" };
import { escapeHtml, scriptJson } from "../html/mod.ts";
import type { PlayableGame } from "../play/mod.ts";
import { fillPage } from "./fill_page.ts";
import { packGame } from "./packed_game.ts";

/** A game and its player as one HTML file. The author's labels and lines are left out. */
export async function webPage(game: PlayableGame, name: string): Promise<string> {
  const packed = await packGame({ ...game, map: { symbols: game.map.symbols, steps: [], labels: {}, arrays: [] } });
  const data = scriptJson({ name, game: packed });
  return fillPage(page, {
    head: `<title>${escapeHtml(name)}</title>\n<style>${playerStyle}${style}</style>`,
    player: playerMarkup,
    scripts: `<script type="application/json" id="game">${data}</script>\n<script>${script}</script>`,
  });
}
