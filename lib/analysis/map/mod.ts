// An entry of its own, so that a build never loads Graphviz.
export { mapDot } from "./dot.ts";
export { mapPage, type PageOptions } from "./page.ts";
export { type Edge, mapStory, type Passage, passageAt, type StoryMap } from "./story_map.ts";
