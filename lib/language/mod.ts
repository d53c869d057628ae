// The front end: scripts in, a checked story out. reference.ts and tokens.ts are for editors, and are imported on their
// own, so that a build never loads them.
export { BUNDLED_FOLDER, isBundled } from "./file_search.ts";
export type { StoryFile } from "./includes.ts";
export { LIMITS } from "./limits.ts";
export type { Definition, NameKind } from "./names.ts";
export { type Reading, readStory } from "./read_story.ts";
export type { VariableUse } from "./scope.ts";
export type * from "./story.ts";
export type { Block, Formula, Script, Statement } from "./syntax.ts";
export { hasUnseenSource } from "./natives.ts";
