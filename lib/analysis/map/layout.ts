// Places passages and edges with Graphviz, which is given only sizes: none of the author's text reaches it.
import { instance, type Viz } from "@viz-js/viz";
import { type Box, CaptionPlaces } from "./caption_places.ts";
import { edgeCaption, passageName, shortened } from "./captions.ts";
import { type Point, spaceOut } from "./space_out.ts";
import type { Edge, StoryMap } from "./story_map.ts";

export interface Route {
  /** A point, then three more for each Bézier curve. */
  points: Point[];
  caption: Point;
  /** There is no room for its caption, which is shown only on request. */
  crowded: boolean;
  /** It runs straight across much of the map, so it is drawn faintly. */
  long: boolean;
  /** One of many calls of the same subroutine. It takes no part in the layout, and is shown only on request. */
  routine: boolean;
}

export interface Layout {
  boxes: Box[];
  routes: Route[];
}

interface GraphvizJson {
  objects: { name: string; pos: string }[];
  edges?: { id: string; pos?: string; lp?: string }[];
}

/** Ranks read best, but their time grows steeply. Larger stories are laid out by forces. */
const MOST_RANKED = { passages: 130, edges: 260 };
const MANY_CALLERS = 4;
const LONG_EDGE = 700;
const BOX_HEIGHT = 32;
const CHARACTER_WIDTH = 8;
const POINTS_PER_INCH = 72;

let graphviz: Promise<Viz> | undefined;

export async function layOut(map: StoryMap): Promise<Layout> {
  const boxes = map.passages.map((passage): Box => {
    return { x: 0, y: 0, width: shortened(passageName(passage)).length * CHARACTER_WIDTH + 24, height: BOX_HEIGHT };
  });
  const calls = Map.groupBy(map.edges.filter(({ kind, call }) => kind === "jump" && call), ({ to }) => to);
  const routine = new Set([...calls.values()].filter(({ length }) => length >= MANY_CALLERS).flat());
  const shaping = [...map.edges.entries()].filter(([, edge]) => !routine.has(edge));

  const viz = await (graphviz ??= instance());
  const isSmall = boxes.length <= MOST_RANKED.passages && shaping.length <= MOST_RANKED.edges;
  const ranked = isSmall ? run(viz, "dot", rankedGraph(boxes, shaping)) : undefined;
  const placed = ranked ?? run(viz, "sfdp", forceGraph(boxes, shaping));
  for (const { name, pos } of placed?.objects ?? []) Object.assign(boxes[Number(name)]!, pointOf(pos));
  if (!ranked) spaceOut(boxes);

  const drawn = new Map(ranked?.edges?.map((edge) => [Number(edge.id), edge]));
  const repeats = new Map<string, number>(), places = new CaptionPlaces(ranked ? [] : boxes);
  const routes = map.edges.map((edge, index): Route => {
    const { pos, lp } = drawn.get(index) ?? {}, pair = `${edge.from} ${edge.to}`;
    repeats.set(pair, (repeats.get(pair) ?? 0) + 1);
    const points = pos ? pos.split(" ").map(pointOf) : curve(boxes[edge.from]!, boxes[edge.to]!, repeats.get(pair)!);
    const { at, isClear } = lp ? { at: pointOf(lp), isClear: true } : places.find(points, captionLength(edge));
    const long = !pos && Math.hypot(points[3]!.x - points[0]!.x, points[3]!.y - points[0]!.y) > LONG_EDGE;
    return { points, caption: at, crowded: !isClear, long, routine: routine.has(edge) };
  });
  return { boxes, routes };
}

function captionLength(edge: Edge): number {
  return shortened(edgeCaption(edge)).length;
}

function run(viz: Viz, engine: string, graph: string): GraphvizJson | undefined {
  const { output } = viz.render(graph, { engine, format: "json0" });
  return output === undefined ? undefined : JSON.parse(output);
}

function rankedGraph(boxes: Box[], edges: [number, Edge][]): string {
  return `digraph {
    nslimit=4; mclimit=2; nodesep=0.3; ranksep=0.6
    node [shape=box, fixedsize=true, label="", height=${BOX_HEIGHT / POINTS_PER_INCH}]
    edge [dir=none, fontname=Courier, fontsize=11.5]
    ${boxes.map(({ width }, index) => `${index} [width=${width / POINTS_PER_INCH}]`).join("\n")}
    ${
    edges.map(([id, edge]) => {
      return `${edge.from} -> ${edge.to} [id=${id}, label="${"x".repeat(captionLength(edge))}"]`;
    }).join("\n")
  }}`;
}

function forceGraph(boxes: Box[], edges: [number, Edge][]): string {
  const lines = [...boxes.keys(), ...edges.map(([, { from, to }]) => `${from} -- ${to}`)];
  return `strict graph { overlap=true; splines=none; node [shape=point]\n${lines.join("\n")} }`;
}

/** Graphviz's y axis points up. */
function pointOf(text: string): Point {
  const [x = 0, y = 0] = text.split(",").map(Number);
  return { x, y: -y };
}

/** A gentle arc between two boxes, or a loop beside one. Each further edge between the two bends further out. */
function curve(from: Box, to: Box, repeat: number): Point[] {
  if (from === to) {
    const x = from.x + from.width / 2, reach = 20 + 20 * repeat;
    return [[0, -8], [reach, -reach], [reach, reach], [0, 8]].map(([dx, dy]) => ({ x: x + dx!, y: from.y + dy! }));
  }
  const [dx, dy] = [to.x - from.x, to.y - from.y], bend = 24 * repeat / Math.hypot(dx, dy);
  const along = (part: number) => ({ x: from.x + dx * part + dy * bend, y: from.y + dy * part - dx * bend });
  return [onBorder(from, along(1 / 3)), along(1 / 3), along(2 / 3), onBorder(to, along(2 / 3))];
}

function onBorder({ x, y, width, height }: Box, towards: Point): Point {
  const [dx, dy] = [towards.x - x, towards.y - y];
  const part = 1 / Math.max(2 * Math.abs(dx) / width, 2 * Math.abs(dy) / height, 1);
  return { x: x + dx * part, y: y + dy * part };
}
