// The web export. server.ts is an entry too, for the preview. A build for a Spectrum loads neither.
export { compileForWeb } from "./web_build.ts";
export { webPage } from "./web_page.ts";
