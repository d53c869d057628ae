export { convertPicture, loadScreen } from "./convert.ts";
export { isMirrored } from "./csc.ts";
export { type LoadedPicture, loadPictures } from "./load_pictures.ts";
export type { PictureFormat } from "./read_picture.ts";
export { packZx0 } from "./zx0_pack.ts";
export { unpackZx0, Zx0Error } from "./zx0_unpack.ts";
