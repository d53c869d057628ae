// Reads the main script and all that it includes into one row of statements.
import type { Cache } from "../cache/mod.ts";
import type { Settings } from "../compile/settings.ts";
import { type Diagnostic, error, type Span } from "../diagnostics/mod.ts";
import { type FileSearch, type FoundFile, isBundled } from "./file_search.ts";
import { NEW_WORDS } from "./keywords.ts";
import { LIMITS } from "./limits.ts";
import { parseScript } from "./parse.ts";
import { definedBy, type Script, type Statement, type StatementOf } from "./syntax.ts";

export interface StoryFile {
  script: Script;
  /** It was reached through INCLUDE LIB. */
  library: boolean;
  bundled: boolean;
}

/** The two ends of a bundled library, which the story jumps over. */
export type LibraryEdge = { kind: "libraryStart"; span: Span } | { kind: "libraryEnd"; span: Span };

export type Piece = Statement | LibraryEdge;

export interface Program {
  files: Map<string, StoryFile>;
  pieces: Piece[];
  errors: Diagnostic[];
  /** Some of the story could not be read, so a name or a block's end that seems missing may not be. */
  incomplete: boolean;
}

export function readProgram(search: FileSearch, settings: Settings, cache: Cache): Program {
  const program = new ProgramReader(search, settings, cache, new Set()).read();
  const scripts = [...program.files.values()].map(({ script }) => script);
  if (scripts.every(({ doubtfulWords }) => doubtfulWords.size === 0)) return program;
  // Only now is it known which of the newer keywords the story has taken for names.
  const names = scripts.flatMap(({ statements }) => statements.flatMap(definedBy)).map(({ name }) => name);
  const declared = new Set(names.filter((name) => NEW_WORDS.has(name.toUpperCase())));
  return declared.size === 0 ? program : new ProgramReader(search, settings, cache, declared).read();
}

class ProgramReader {
  readonly #program: Program = { files: new Map(), pieces: [], errors: [], incomplete: false };
  readonly #open: string[] = [];
  readonly #libraries = new Set<string>();
  #length = 0;
  #includes = 0;
  #overLimit = false;

  constructor(
    private readonly search: FileSearch,
    private readonly settings: Settings,
    private readonly cache: Cache,
    private readonly declared: ReadonlySet<string>,
  ) {}

  read(): Program {
    const main = this.search.main();
    if (main) this.#insert(main, false, { file: main.path });
    else this.#fail("the story's main script does not exist", { file: this.settings.main });
    return this.#program;
  }

  #insert({ path, text, faults }: FoundFile, library: boolean, place: Partial<Span>): void {
    if (faults) {
      this.#program.errors.push(...faults);
      this.#program.incomplete = true;
    }
    if ((this.#length += text.length) > LIMITS.storyLength) {
      return this.#stop(`the story, with all that it includes, is over ${LIMITS.storyLength} characters long`, place);
    }
    const { statements } = (this.#program.files.get(path) ?? this.#add(path, text, library)).script;
    const dropsNewline = this.settings.dialect === "1.7" && this.#open.length > 0;
    this.#open.push(path);
    for (const statement of statements) {
      if (this.#overLimit) break;
      if (statement.kind === "include") this.#include(statement, library);
      else if (dropsNewline && statement.kind === "text" && statement.start + statement.text.length === text.length) {
        const kept = statement.text.replace(/\n$/, "");
        if (kept !== "") this.#program.pieces.push({ ...statement, text: kept });
      } else this.#program.pieces.push(statement);
    }
    this.#open.pop();
  }

  #add(path: string, text: string, library: boolean): StoryFile {
    const bundled = isBundled(path);
    let script = this.cache.remember(`script:${path}`, text, () => parseScript(path, text));
    if (!bundled && !script.doubtfulWords.isDisjointFrom(this.declared)) {
      const key = `${[...this.declared].join(" ")}\n${text}`;
      script = this.cache.remember(`script with names:${path}`, key, () => parseScript(path, text, this.declared));
    }
    const { errors, files } = this.#program;
    errors.push(...script.errors);
    for (const span of this.settings.strictColons ? script.missingColons : []) {
      errors.push(error("a colon is missing before this statement", span, "separate statements with : or a new line"));
    }
    this.#program.incomplete ||= script.cutShort;
    files.set(path, { script, library, bundled });
    return files.get(path)!;
  }

  #include({ path: { text: path, span }, library }: StatementOf<"include">, inLibrary: boolean): void {
    if (++this.#includes > LIMITS.includes) return this.#stop(`the story has over ${LIMITS.includes} INCLUDEs`, span);
    const file = library ? this.search.library(path) : this.search.included(path, span.file);
    if (!file && library) return this.#fail(`no library named "${path}"`, span, this.search.hintForLibrary(path));
    if (!file) return this.#fail(`no file named "${path}"`, span, this.search.hintForFile(path, span.file));
    if (library && this.#libraries.has(file.path)) return;
    if (this.#open.includes(file.path)) {
      const cycle = [...this.#open.slice(this.#open.indexOf(file.path)), file.path];
      return void this.#program.errors.push(error(`${file.path} includes itself`, span, cycle.join(" includes ")));
    }
    if (this.#open.length > LIMITS.includeDepth) {
      return this.#stop(`files include one another more than ${LIMITS.includeDepth} deep`, span);
    }
    if (library) this.#libraries.add(file.path);
    const jumpedOver = isBundled(file.path) && !isBundled(span.file);
    if (jumpedOver) this.#program.pieces.push({ kind: "libraryStart", span });
    this.#insert(file, library || inLibrary, span);
    if (jumpedOver) this.#program.pieces.push({ kind: "libraryEnd", span });
  }

  #fail(message: string, place: Partial<Span>, hint?: string): void {
    this.#program.errors.push(error(message, place, hint));
    this.#program.incomplete = true;
  }

  /** Past a limit nothing more is read or checked. */
  #stop(message: string, place: Partial<Span>): void {
    this.#fail(message, place);
    this.#overLimit = true;
    this.#program.pieces.length = 0;
  }
}
