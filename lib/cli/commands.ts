import type { Command } from "./command.ts";

/** Each command is loaded only when it is run, since loading is most of a small build's time. */
export const COMMANDS: Record<string, [summary: string, load: () => Promise<{ command: Command }>]> = {
  init: ["start a new project", () => import("./init.ts")],
  watch: ["rebuild on every save, with a live preview", () => import("./watch.ts")],
  build: ["build the game", () => import("./build.ts")],
  play: ["play the game", () => import("./play.ts")],
  check: ["report errors and warnings, and write nothing", () => import("./check.ts")],
  test: ["play every branch, and report what goes wrong", () => import("./test.ts")],
  map: ["draw the story as a graph", () => import("./map.ts")],
  convert: ["convert a picture or a font", () => import("./convert.ts")],
  lsp: ["serve an editor, as a language server", () => import("./lsp.ts")],
  cydc: ["take the command line of Choose Your Destiny's compiler", () => import("./cydc.ts")],
};
