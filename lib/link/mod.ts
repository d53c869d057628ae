export type * from "./game.ts";
export { link } from "./link.ts";
export { debugMapText, listBytecode } from "./listing.ts";
export { isMisfit } from "./misfit.ts";
export type { Parts } from "./parts.ts";
