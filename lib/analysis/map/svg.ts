import { escapeHtml } from "../../html/mod.ts";
import { edgeCaption, passageName, shortened } from "./captions.ts";
import type { Box } from "./caption_places.ts";
import type { Layout, Route } from "./layout.ts";
import type { Edge, Passage, StoryMap } from "./story_map.ts";

function classes(names: Record<string, boolean>): string {
  return Object.keys(names).filter((name) => names[name]).join(" ");
}

function drawEdge(edge: Edge, { points, routine, long }: Route): string {
  const [start, ...rest] = points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`);
  const names = classes({ edge: true, [edge.kind]: true, call: edge.call, routine, long });
  return `<path class="${names}" d="M${start}C${rest.join(" ")}"/>`;
}

function drawCaption(edge: Edge, { caption: { x, y }, crowded }: Route): string {
  const text = escapeHtml(shortened(edgeCaption(edge)));
  return `<text class="${classes({ caption: true, crowded })}" x="${Math.round(x)}" y="${
    Math.round(y)
  }">${text}</text>`;
}

function drawPassage(passage: Passage, index: number, { x, y, width, height }: Box): string {
  const { ending, unreachable, subroutine } = passage;
  const frame = (margin: number) =>
    `<rect x="${-width / 2 + margin}" y="${-height / 2 + margin}" width="${width - 2 * margin}" ` +
    `height="${height - 2 * margin}" rx="${subroutine ? height / 2 - margin : 6 - margin}"/>`;
  const names = classes({ passage: true, start: index === 0, ending, unreachable, subroutine });
  return `<g class="${names}" transform="translate(${x.toFixed(1)} ${y.toFixed(1)})" tabindex="0" role="button">` +
    `${frame(0)}${ending ? frame(3) : ""}<text>${escapeHtml(shortened(passageName(passage)))}</text></g>`;
}

/** Edges, their captions and passages each come in the map's order, which is how the page's script tells them apart. */
export function drawMap({ passages, edges }: StoryMap, { boxes, routes }: Layout): string {
  const arrow = (id: string) =>
    `<marker id="${id}" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="10" markerHeight="10" orient="auto" ` +
    `markerUnits="userSpaceOnUse"><path d="M0,1L10,5L0,9z"/></marker>`;
  return [
    `<svg id="map"><defs>${["arrow", "option-arrow", "lit-arrow"].map(arrow).join("")}</defs><g id="view">`,
    ...edges.map((edge, index) => drawEdge(edge, routes[index]!)),
    ...edges.map((edge, index) => drawCaption(edge, routes[index]!)),
    ...passages.map((passage, index) => drawPassage(passage, index, boxes[index]!)),
    "</g></svg>",
  ].join("\n");
}
