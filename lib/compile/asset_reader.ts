import type { Effects, Music } from "../audio/mod.ts";
import { type Cache, contentKey } from "../cache/mod.ts";
import { type Diagnostic, warning } from "../diagnostics/mod.ts";
import type { LoadedPicture } from "../picture/mod.ts";
import type { Sources } from "../sources/mod.ts";
import { readTokens } from "../text/mod.ts";
import type { Progress } from "./compilation.ts";
import { requireFile } from "./gather.ts";
import type { Settings } from "./settings.ts";

/** Each kind's code is loaded only by a game that has some, since start-up is most of a small build. */
export class AssetReader {
  constructor(
    readonly sources: Sources,
    readonly settings: Settings,
    readonly cache: Cache,
    readonly diagnostics: Diagnostic[],
    readonly progress?: Progress,
  ) {}

  tokens(): string[] | undefined {
    const { tokensFile } = this.settings;
    return tokensFile === undefined ? undefined : readTokens(requireFile(this.sources, tokensFile, "tokens"));
  }

  async pictures(): Promise<LoadedPicture[]> {
    const { imagesFolder, imageLines } = this.settings;
    if (imagesFolder === undefined || this.sources.list(imagesFolder)?.length === 0) return [];
    const { loadPictures } = await import("../picture/mod.ts");
    const { pictures, diagnostics } = await loadPictures(
      this.sources,
      imagesFolder,
      imageLines,
      this.cache,
      this.progress,
    );
    this.diagnostics.push(...diagnostics);
    return pictures;
  }

  async loadingScreen(): Promise<Uint8Array | undefined> {
    const { loadingScreenFile } = this.settings;
    if (loadingScreenFile === undefined) return undefined;
    const file = requireFile(this.sources, loadingScreenFile, "loading screen");
    const { loadScreen } = await import("../picture/mod.ts");
    const { screen, diagnostics } = await this.cache.remember(
      "screen",
      contentKey(file.path, file.bytes),
      () => loadScreen(file),
    );
    this.diagnostics.push(...diagnostics);
    return screen;
  }

  async music(): Promise<Music | undefined> {
    const { tracksFolder, target, wyz } = this.settings;
    if (tracksFolder === undefined) return undefined;
    const names = this.sources.list(tracksFolder);
    if (names && target === "48k") {
      if (names.some((name) => /^\d{3}\.(pt3|mus)$/i.test(name))) {
        const message = "a 48K Spectrum has no sound chip, so the game is built without its music";
        this.diagnostics.push(warning("no-music", message, { file: tracksFolder }));
      }
      return undefined;
    }
    const { loadMusic } = await import("../audio/mod.ts");
    const files = names?.map((name) => this.sources.read(`${tracksFolder}/${name}`)?.bytes ?? "") ?? ["no folder"];
    const key = contentKey(tracksFolder, wyz, ...names ?? [], ...files);
    return this.cache.remember("music", key, () => loadMusic(this.sources, tracksFolder, wyz));
  }

  async effects(): Promise<Effects | undefined> {
    const { effectsFile } = this.settings;
    if (effectsFile === undefined) return undefined;
    const file = requireFile(this.sources, effectsFile, "effects");
    const { loadEffects } = await import("../audio/mod.ts");
    return this.cache.remember("effects", contentKey(file.path, file.bytes), () => loadEffects(file));
  }
}
