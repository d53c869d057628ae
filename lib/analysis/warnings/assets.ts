import type { Settings } from "../../compile/settings.ts";
import type { Story } from "../../language/mod.ts";
import type { Sources } from "../../sources/mod.ts";
import type { Warn } from "./warn.ts";

export interface Assets {
  sources: Sources;
  settings: Settings;
  /** How many effects the game has. Left out where that is not known. */
  effects?: number;
}

function numbersIn(sources: Sources, folder: string | undefined, extensions: RegExp): Set<number> {
  const names = folder === undefined ? [] : sources.list(folder) ?? [];
  return new Set(
    names.filter((name) => /^\d{3}\./.test(name) && extensions.test(name.slice(4))).map((it) => parseInt(it)),
  );
}

/** A constant picture, track or effect that the project lacks. */
export function warnOfMissingAssets({ steps }: Story, { sources, settings, effects }: Assets, warn: Warn): void {
  const { imagesFolder, tracksFolder, wyz, target } = settings, format = wyz ? "mus" : "pt3";
  const pictures = numbersIn(sources, imagesFolder, /^(scr|png|csc)$/i);
  const tracks = numbersIn(sources, tracksFolder, new RegExp(`^${format}$`, "i"));
  // Where a game has none of a kind, saying so once is enough. A 48K game has no music in any case.
  const silent = new Set<string>(target === "48k" && tracks.size === 0 ? ["TRACK"] : []);
  for (const step of steps) {
    if (step.kind !== "command" || step.args[0]?.kind !== "number" || silent.has(step.name)) continue;
    const { name, span } = step, { value } = step.args[0];
    const file = (folder: string | undefined, extension: string) =>
      `${String(value).padStart(3, "0")}.${extension} in ${folder ?? "the project"}`;
    if (name === "PICTURE" && !pictures.has(value)) {
      warn(
        "missing-picture",
        `there is no picture ${value}`,
        span,
        `there is no ${file(imagesFolder, "scr, .png or .csc")}`,
      );
    } else if (name === "TRACK" && !tracks.has(value)) {
      if (tracks.size === 0) silent.add(name);
      const hint = tracks.size === 0
        ? "the game has no music, so TRACK does nothing"
        : `there is no ${file(tracksFolder, format)}`;
      warn("missing-track", `there is no track ${value}`, span, hint);
    } else if (name === "SFX" && effects !== undefined && value >= effects) {
      if (effects === 0) silent.add(name);
      const hint = effects === 0 ? "the game has no effects, so SFX does nothing" : `the last is ${effects - 1}`;
      warn("missing-effect", `there is no sound effect ${value}`, span, hint);
    }
  }
}
