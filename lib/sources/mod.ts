export { decodeText, readJson } from "./decode.ts";
export { memorySources } from "./memory_sources.ts";
export type { SourceFile, Sources } from "./sources.ts";
