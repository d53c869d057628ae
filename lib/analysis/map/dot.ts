import { edgeCaption, passageName } from "./captions.ts";
import type { Edge, Passage, StoryMap } from "./story_map.ts";

/** Graphviz reads backslash escapes and HTML entities even inside quotes, and refuses very long strings. */
function quoted(text: string): string {
  const plain = [...text.replace(/\p{Cc}/gu, " ")].slice(0, 1000).join("");
  return `"${plain.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;
}

function passageLine(passage: Passage, index: number): string {
  const attributes = [`tooltip=${quoted(`${passage.file}:${passage.line}`)}`];
  if (passage.ending) attributes.push("peripheries=2");
  if (passage.unreachable) attributes.push('style="rounded,filled,dashed"', 'color="#b3261e"');
  const fill = passage.unreachable ? "#fde7e4" : passage.ending ? "#ffe9a8" : index === 0 ? "#c9f0d2" : undefined;
  if (fill) attributes.push(`fillcolor="${fill}"`);
  const marks = [passage.ending && "ending", passage.unreachable && "unreachable"].filter(Boolean);
  if (marks.length > 0) attributes.push(`class="${marks.join(" ")}"`);
  return `  ${quoted(passageName(passage))} [${attributes.join(", ")}];`;
}

function edgeLine(edge: Edge, { passages }: StoryMap): string {
  const [from, to] = [edge.from, edge.to].map((index) => quoted(passageName(passages[index]!)));
  const caption = edgeCaption(edge), attributes = caption ? [`label=${quoted(caption)}`] : [];
  if (edge.call) attributes.push("style=dashed");
  if (edge.kind === "next") attributes.push("style=dotted");
  if (edge.kind === "option") attributes.push('color="#2457c5"');
  return `  ${from} -> ${to}${attributes.length > 0 ? ` [${attributes.join(", ")}]` : ""};`;
}

/** The map in Graphviz's language. */
export function mapDot(map: StoryMap, title = "story"): string {
  return [
    `digraph ${quoted(title)} {`,
    '  node [shape=box, style="rounded,filled", fillcolor=white, fontname=Helvetica];',
    "  edge [fontname=Helvetica, fontsize=10];",
    ...map.passages.map(passageLine),
    ...map.edges.map((edge) => edgeLine(edge, map)),
    "}\n",
  ].join("\n");
}
