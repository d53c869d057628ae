export { type Effects, loadEffects } from "./effects.ts";
export { loadMusic, type Music, type Track } from "./music.ts";
