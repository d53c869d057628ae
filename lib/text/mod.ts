export type { TextCodec } from "./codec.ts";
export { deserializeCodec } from "./deserialize.ts";
export { readTokens, suggestTokens, tokensJson } from "./tokens.ts";
export { trainCodec, type TrainingOptions } from "./train.ts";
