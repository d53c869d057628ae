// What the preview may show of a watch. Everything is worked out only when a page asks for it.
import { contentKey } from "../cache/mod.ts";
import type { Diagnostic } from "../diagnostics/mod.ts";
import type { Story } from "../language/mod.ts";
import type { BuildResult } from "../project/build.ts";
import { attempt } from "../project/mod.ts";
import { decodeLeniently } from "../sources/mod.ts";
import type { News, PreviewBuild, QuotedDiagnostic } from "./news.ts";
import { editedStep, outlineOf } from "./outline.ts";
import { packGame } from "./packed_game.ts";

/** Of errors, and of warnings. */
const MOST_DIAGNOSTICS = 20;

function quoted({ diagnostics, sources }: BuildResult): QuotedDiagnostic[] {
  const some = (kind: Diagnostic["severity"]) =>
    diagnostics.filter(({ severity }) => severity === kind).slice(0, MOST_DIAGNOSTICS);
  const files = new Map<string, string[]>();
  return [...some("error"), ...some("warning")].map((diagnostic) => {
    const { file, line } = diagnostic;
    if (file === undefined || line === undefined) return diagnostic;
    if (!files.has(file)) {
      const source = attempt(() => sources.read(file));
      files.set(file, source ? decodeLeniently(source.bytes).split("\n") : []);
    }
    return { ...diagnostic, sourceLine: files.get(file)![line - 1]?.trimEnd() };
  });
}

export class GoodBuild {
  readonly name: string;
  readonly story: Story;
  /** The tape or the disk. */
  readonly medium: { name: string; bytes: Uint8Array };
  #described: Promise<PreviewBuild> | undefined;
  #mapPage: Promise<string> | undefined;

  constructor(readonly result: BuildResult, readonly storyBefore?: Story) {
    const { game, compilation } = result.games[0]!;
    this.name = result.project!.settings.name;
    this.story = compilation.story!;
    this.medium = { name: `${this.name}.${game.image.disk ? "dsk" : "tap"}`, bytes: game.file };
  }

  described(): Promise<PreviewBuild> {
    const { name, story, storyBefore, result: { games, sources, project, ms } } = this, { game, target } = games[0]!;
    return this.#described ??= packGame(game).then((packed) => ({
      id: crypto.randomUUID(),
      project: contentKey(sources.root, project!.settings.main),
      name,
      target,
      ms,
      game: packed,
      outline: outlineOf(story),
      memory: { areas: game.memory.areas, reclaimable: game.memory.reclaimable },
      editedStep: storyBefore && editedStep(storyBefore, story),
    }));
  }

  mapPage(): Promise<string> {
    return this.#mapPage ??= import("../analysis/map/mod.ts").then(({ mapPage, mapStory }) => {
      return mapPage(mapStory(this.story), { title: this.name, embedded: true });
    });
  }
}

export class LatestBuild {
  readonly good: GoodBuild | undefined;

  constructor(readonly result: BuildResult, before?: LatestBuild) {
    this.good = result.ok ? new GoodBuild(result, before?.good?.story) : before?.good;
  }

  async news(): Promise<News> {
    return { diagnostics: quoted(this.result), build: await this.good?.described() };
  }
}
