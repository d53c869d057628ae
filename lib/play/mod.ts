export { PATIENCE, type PlayableGame, Playthrough, type Situation } from "./playthrough.ts";
export { type PendingOption, StoryProbe } from "./story_probe.ts";
export { finishLoad, gameBeingSaved, randomResults, returnWith, storyAsksJoystick } from "./answers.ts";
export { describeFault } from "./faults.ts";
export { playKeys, type Replay, SHORTEST_PAUSE } from "./keys.ts";
export { DIRECTIONS, joystickName, KeysError, LOAD_FAILURES, parseKeys, writeKeys } from "./words.ts";
