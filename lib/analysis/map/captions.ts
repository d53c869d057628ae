// The words that a graph shows for passages and edges.
import type { Edge, Passage } from "./story_map.ts";

const LONGEST_CAPTION = 28;

export function shortened(text: string): string {
  const characters = [...text];
  return characters.length <= LONGEST_CAPTION
    ? text
    : `${characters.slice(0, LONGEST_CAPTION - 1).join("").trimEnd()}…`;
}

export function passageName({ label }: Passage): string {
  return label || "(start)";
}

export function edgeCaption({ kind, text }: Edge): string {
  return kind === "timeout" ? "(time runs out)" : kind === "change" ? "(selection moves)" : text;
}
