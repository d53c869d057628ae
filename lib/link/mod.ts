export type * from "./game.ts";
export { link } from "./link.ts";
export { debugMapText, listBytecode } from "./listing.ts";
export type { Parts } from "./parts.ts";
