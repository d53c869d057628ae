export { blamedStep } from "./blame.ts";
export { type Exploration, explore, type ExploreOptions, type Finding, type Tally } from "./explore.ts";
