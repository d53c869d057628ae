import { webPage } from "../preview/mod.ts";
import { compilerFor } from "../project/compiler.ts";
import { join, type Project, writeAtomically } from "../project/mod.ts";
import { openBrowser } from "../project/open_browser.ts";
import { nearPath } from "./build_output.ts";
import { report } from "./report.ts";
import { print, progressDisplay } from "./terminal.ts";

/** Builds the project's first target into the web player, and opens that. Gives the exit status. */
export async function openPlayer({ sources, settings, cache, options, outputFolder }: Project): Promise<number> {
  const { progress, done } = progressDisplay(), compiler = await compilerFor(settings);
  const { game, diagnostics } = await compiler(sources, settings, cache, progress).finally(done);
  if (!game) return report({ diagnostics, sources }, { maxErrors: options.maxErrors, maxWarnings: 0 });
  // Not NAME.html, which may be a finished export.
  const path = join(outputFolder, `${settings.name}-play.html`);
  writeAtomically({ path, content: await webPage(game, settings.name) });
  print(openBrowser(path) ? `Opening ${nearPath(path)}` : `Open ${nearPath(path)} in a browser to play`);
  return 0;
}
