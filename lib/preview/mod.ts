// The web export. web_build.ts and server.ts are entries too. A build for a Spectrum loads none of them.
export { webPage } from "./web_page.ts";
