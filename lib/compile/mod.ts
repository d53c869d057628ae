export { checkStory } from "./check_story.ts";
export type { Compilation, Progress } from "./compilation.ts";
export { compile } from "./compile.ts";
export { readScripts } from "./read_scripts.ts";
export { defaultSettings, type Settings, type Target } from "./settings.ts";
