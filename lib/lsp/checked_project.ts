// One project as it stands in the editor, and the way between its spans and the protocol's places.
import type { Location, Position } from "vscode-languageserver";
import type { Cache } from "../cache/mod.ts";
import { checkStory, defaultSettings } from "../compile/mod.ts";
import { type Diagnostic, diagnosticsOf, type Span } from "../diagnostics/mod.ts";
import { isBundled, type Reading } from "../language/mod.ts";
import { attempt, readProject } from "../project/mod.ts";
import { memorySources, type Sources } from "../sources/mod.ts";
import { BufferedSources, type Buffers, uriOf } from "./buffers.ts";
import { Columns } from "./columns.ts";

/** A project's folder and main script. A text that was never saved has no folder, and its URI is the script. */
export interface Home {
  root?: string;
  script: string;
}

/** A place in a script as the compiler counts it, between the columns `column - 1` and `column`. */
export type Cursor = Omit<Span, "length">;

const UNSAVED = "untitled.cyd";

export class CheckedProject {
  readonly sources: Sources;
  diagnostics: Diagnostic[] = [];
  /** Left out if some script cannot even be decoded. */
  reading?: Reading;
  readonly #disk?: BufferedSources;
  readonly #columns = new Map<string, Columns>();

  private constructor(readonly home: Home, private readonly buffers: Buffers) {
    this.#disk = home.root === undefined ? undefined : new BufferedSources(home.root, buffers);
    this.sources = this.#disk ?? memorySources({ [UNSAVED]: buffers.get(home.script)?.text ?? "" });
  }

  static async check(home: Home, buffers: Buffers, cache: Cache): Promise<CheckedProject> {
    const checked = new CheckedProject(home, buffers);
    const note = (diagnostics: Diagnostic[]) => void (checked.diagnostics = checked.diagnostics.concat(diagnostics));
    let settings = defaultSettings(checked.main, "story");
    try {
      const project = checked.#disk && readProject(checked.#disk, home.script, {});
      settings = project?.settings ?? settings;
      note(project?.warnings ?? []);
    } catch (problem) {
      note(diagnosticsOf(problem));
    }
    try {
      const { reading, diagnostics } = await checkStory(checked.sources, settings, cache);
      checked.reading = reading;
      note(diagnostics);
    } catch (problem) {
      note(diagnosticsOf(problem));
    }
    return checked;
  }

  get main(): string {
    return this.#disk ? this.home.script : UNSAVED;
  }

  /** The path by which the story knows a location, if it is one of its scripts. */
  scriptAt(location: string): string | undefined {
    return [...this.reading?.files.keys() ?? [this.main]].find((path) => this.locationOf(path) === location);
  }

  /** A bundled library has none. */
  locationOf(path: string): string | undefined {
    return isBundled(path) ? undefined : this.#disk ? attempt(() => this.#disk!.locate(path)) : this.home.script;
  }

  cursorAt(file: string, { line, character }: Position): Cursor {
    return { file, line: line + 1, column: this.#columnsOf(file).toCompiler(line, character) + 1 };
  }

  rangeOf({ file, line, column, length }: Span): Location["range"] {
    const at = (offset: number) => ({ line: line - 1, character: this.#columnsOf(file).toEditor(line - 1, offset) });
    return { start: at(column - 1), end: at(column - 1 + length) };
  }

  /** Those of the spans that are in files, each once. */
  locate(spans: Iterable<Span>): Location[] {
    const distinct = new Map([...spans].map((span) => [`${span.file}:${span.line}:${span.column}`, span]));
    return [...Map.groupBy(distinct.values(), ({ file }) => file)].flatMap(([file, inFile]) => {
      const location = this.locationOf(file), uri = location && uriOf(location, this.buffers);
      return uri ? inFile.map((span) => ({ uri, range: this.rangeOf(span) })) : [];
    });
  }

  #columnsOf(file: string): Columns {
    if (!this.#columns.has(file)) {
      const buffer = this.buffers.get(this.locationOf(file) ?? "");
      const text = buffer?.text ?? new TextDecoder().decode(attempt(() => this.sources.read(file))?.bytes);
      this.#columns.set(file, new Columns(text));
    }
    return this.#columns.get(file)!;
  }
}
