export { alternatives, type Flag, type Flags, type FlagValues, readValue, UsageError } from "./flag.ts";
export { parseFlags } from "./parse.ts";
