export { type PlayableGame, Playthrough, type Situation } from "./playthrough.ts";
export { type PendingOption, StoryProbe } from "./story_probe.ts";
