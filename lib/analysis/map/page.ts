import { escapeHtml, scriptJson } from "../../html/mod.ts";
import { edgeCaption, passageName } from "./captions.ts";
import { layOut } from "./layout.ts";
import { moveCamera } from "./page_camera.ts";
import { type PageData, runPage } from "./page_script.ts";
import style from "./page.css" with { type: "text" };
import type { StoryMap } from "./story_map.ts";
import { drawMap } from "./svg.ts";

export interface PageOptions {
  title?: string;
  /**
   * For a page in an iframe. A click on a passage posts `{type: "start", label}` to the parent, and the parent marks
   * the player's place with `{type: "place", label}`. What comes before the first label has the label "".
   */
  embedded?: boolean;
}

/** One HTML file that needs no other. */
export async function mapPage(map: StoryMap, { title = "Story", embedded = false }: PageOptions = {}): Promise<string> {
  const layout = await layOut(map);
  const data: PageData = {
    embedded,
    passages: map.passages.map((passage, index) => {
      const { x, y } = layout.boxes[index]!;
      return { ...passage, name: passageName(passage), x: Math.round(x), y: Math.round(y) };
    }),
    edges: map.edges.map((edge) => ({ ...edge, text: edgeCaption(edge) })),
  };
  const tally = (mark: "ending" | "unreachable" | "subroutine", words: string) =>
    `<button class="key ${mark}" data-mark="${mark}">${words} ${map.passages.filter((it) => it[mark]).length}</button>`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${escapeHtml(title)}: map</title>
<style>${style}</style>
<body class="${embedded ? "embedded" : "whole"}">
<header>
<h1>${escapeHtml(title)}</h1>
<input id="search" type="search" placeholder="Search ${map.passages.length} passages" aria-label="Search names and text">
${tally("ending", "Endings")}${tally("unreachable", "Unreachable")}${tally("subroutine", "Subroutines")}
<label ${
    layout.routes.some(({ routine }) => routine) ? "" : "hidden"
  }><input id="calls" type="checkbox"> All calls</label>
<span id="zoom"><button id="out" aria-label="Zoom out">−</button><button id="in" aria-label="Zoom in">+</button><button id="fit">Fit</button></span>
</header>
<main>${drawMap(map, layout)}<aside id="panel" hidden></aside></main>
<script type="application/json" id="data">${scriptJson(data)}</script>
<script>(${runPage})(JSON.parse(document.getElementById("data").textContent), ${moveCamera})</script>
</html>
`;
}
