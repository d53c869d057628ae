// map/mod.ts and explorer/mod.ts are entries too: a build loads neither.
export { findWarnings } from "./warnings/mod.ts";
