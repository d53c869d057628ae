export { charsetJson, readCharset } from "./charset.ts";
export { type ChrWidths, readChr, writeChr } from "./chr.ts";
export { defaultFont } from "./default_font.ts";
export { canDraw, sameShape, withLentGlyphs } from "./extra_characters.ts";
export type { Font } from "./font.ts";
