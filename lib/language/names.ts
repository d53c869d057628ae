// The story's one name space: what each name is, where it is defined and where it is used.
import { closest, placeOf, type Span } from "../diagnostics/mod.ts";
import { isBundled } from "./file_search.ts";
import type { Program } from "./includes.ts";
import { FUNCTION_FORMS, isReserved } from "./keywords.ts";
import type { Report } from "./report.ts";
import { definedBy, type Name } from "./syntax.ts";
import { keywordAsName } from "./syntax_errors.ts";

export type NameKind = "label" | "variable" | "constant" | "array" | "routine";

export interface Definition {
  name: string;
  kind: NameKind;
  span: Span;
  /** A constant's value, a variable's number or an array's size, unless a mistake hides it. */
  value?: bigint;
  references: Set<Span>;
}

const KINDS: Partial<Record<string, NameKind>> = {
  label: "label",
  declare: "variable",
  const: "constant",
  enum: "constant",
  dim: "array",
  import: "routine",
  asm: "routine",
};

const USES: Record<NameKind, (name: string) => string> = {
  label: (name) => `reached with GOTO ${name} or GOSUB ${name}`,
  variable: (name) => `read with @${name}`,
  constant: (name) => `read as ${name}, with no @; it cannot be changed`,
  array: (name) => `used as ${name}(index)`,
  routine: (name) => `run with CALL ${name}`,
};

/** Each search for a near name reads all the names, so a flood of errors goes without. */
const MOST_SUGGESTIONS = 50;

export class Names {
  readonly all = new Map<string, Definition>();
  /** Words in broken statements, which may be the definitions that seem to be missing. */
  readonly #excused = new Set<string>();
  #suggestions = 0;

  constructor(private readonly program: Program, private readonly early: boolean, private readonly report: Report) {
    for (const piece of program.pieces) {
      if (piece.kind === "broken") { for (const word of piece.words) this.#excused.add(word); }
      const kind = KINDS[piece.kind];
      if (kind && piece.kind !== "libraryStart" && piece.kind !== "libraryEnd") {
        for (const name of definedBy(piece)) this.#define(name, kind);
      }
    }
  }

  /** Notes a use of a name, which must be of the given kind. */
  use({ name, span }: Name, kind: NameKind): Definition | undefined {
    const definition = this.all.get(name);
    definition?.references.add(span);
    if (definition?.kind === kind) return definition;
    if (definition) {
      const message = `'${name}' is ${withArticle(definition.kind)}, not ${withArticle(kind)}`;
      const hint = `it is defined at ${placeOf(definition.span)}, and ${USES[definition.kind](name)}`;
      return this.report.error(message, span, hint);
    }
    if (this.#excused.has(name) || this.program.incomplete) return undefined;
    if (isReserved(name) && !this.early) return this.report.error(keywordAsName(name), span);
    return this.report.error(`no ${kind} named '${name}'`, span, this.#suggest(name, kind));
  }

  /** The definition that this very name made, which a second one of the same spelling did not. */
  madeBy({ name, span }: Name): Definition | undefined {
    const definition = this.all.get(name);
    return definition?.span === span ? definition : undefined;
  }

  #define({ name, span }: Name, kind: NameKind): void {
    if (kind === "label" && !this.early && isReserved(name)) this.report.error(keywordAsName(name), span);
    const first = this.all.get(name);
    if (!first) return void this.all.set(name, { name, kind, span, references: new Set() });
    // The author can only change their own file, so a clash with a bundled library is shown there.
    const [place, other] = isBundled(span.file) ? [first.span, { kind, span }] : [span, first];
    const hint = first.span === span
      ? "this file is included more than once"
      : `it is also ${withArticle(other.kind)} at ${placeOf(other.span)}`;
    this.report.error(`'${name}' is defined twice`, place, hint);
  }

  #suggest(name: string, kind: NameKind): string | undefined {
    if (++this.#suggestions > MOST_SUGGESTIONS) return undefined;
    const namesOf = (wanted: NameKind) =>
      [...this.all.values()].filter((it) => it.kind === wanted).map((it) => it.name);
    const meant = closest(name, namesOf(kind));
    if (meant) return `did you mean '${meant}' (${placeOf(this.all.get(meant)!.span)})?`;
    const variable = kind === "constant" ? closest(name, namesOf("variable")) : undefined;
    if (variable) return `did you mean '@${variable}' (${placeOf(this.all.get(variable)!.span)})?`;
    const builtIn = kind === "constant" || kind === "array" ? closest(name, Object.keys(FUNCTION_FORMS)) : undefined;
    if (builtIn) return `did you mean ${builtIn}()?`;
    return kind === "variable" ? `give a variable that name first: DECLARE number AS ${name}` : undefined;
  }
}

function withArticle(kind: NameKind): string {
  return `${kind === "array" ? "an" : "a"} ${kind}`;
}
