export { decodeLeniently, decodeText } from "./decode.ts";
export { placeOfItem, readJson } from "./json.ts";
export { memorySources } from "./memory_sources.ts";
export type { SourceFile, Sources } from "./sources.ts";
