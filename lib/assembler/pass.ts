import { type Encoding, type Field, type FieldKind, fillField } from "./encoding.ts";
import { ErrorList, type MacroCall, type Place } from "./error_list.ts";
import { evaluate, type Value } from "./expression.ts";
import { attempt, FatalFault, Fault, quote } from "./fault.ts";
import { callMacro, type Macro } from "./flow_directives.ts";
import type { Job } from "./job.ts";
import { findDirective, isOperation, unknownOperation } from "./keywords.ts";
import { LIMITS } from "./limits.ts";
import { Output } from "./output.ts";
import type { SourceFile, Statement } from "./source_file.ts";
import { expandDefines, type Replacements, substitute } from "./substitution.ts";
import { SymbolTable } from "./symbol_table.ts";

export type Directive = (pass: Pass, operands: string, label: string) => void;

/** A file, a macro's body or one round of a repeat, being run. */
interface Frame {
  file: SourceFile;
  /** The statement after this one runs next, unless `jumpTo` names another. */
  resumeAfter: Statement;
  jumpTo: Statement | undefined;
  conditionals: { opener: Statement; taken: boolean; hasElse: boolean }[];
  macroArguments: Replacements | undefined;
  call: MacroCall | undefined;
  depth: number;
}

/** What any statement costs, in characters. */
const STATEMENT_WORK = 16;
const NAMING_DIRECTIVE = /^(?:equ|defl|=|macro)$/;
const TAKES_DEFINE_NAME = /^(?:define|undefine|ifdef|ifndef)$/;
const BINARY_WITH_SUFFIX = /^[01]+b$/i;

/**
 * One run through the source. A value that only fills in bytes is put off until the end. One that decides the layout
 * (in IF, DS, DUP, ORG) is guessed from the pass before, and only a wrong guess calls for another pass.
 */
export class Pass {
  readonly number: number;
  readonly output: Output;
  readonly symbols: SymbolTable;
  readonly errors = new ErrorList();
  readonly defines = new Map<string, string>();
  readonly macros = new Map<string, Macro>();
  readonly sizes = new Map<string, number>();
  frame!: Frame;
  statement!: Statement;
  ended = false;
  macrosHideInstructions = false;
  /** Where the first wrong guess was made. */
  unsettled: Place | undefined;
  private readonly deferred: { place: Place; action: () => unknown }[] = [];
  private sizeCounted = 0;

  constructor(readonly job: Job, previous: Pass | undefined) {
    this.number = (previous?.number ?? 0) + 1;
    this.output = new Output(job.options.origin ?? 0);
    this.symbols = new SymbolTable(job.options.symbols ?? {}, previous?.symbols);
  }

  assemble(file: SourceFile): void {
    try {
      this.runFile(file);
      for (const { place, action } of this.deferred) {
        try {
          action();
        } catch (thrown) {
          this.report(thrown, place);
        }
      }
    } catch (thrown) {
      if (!(thrown instanceof FatalFault)) throw thrown;
      this.errors.add(thrown, this.place());
    }
  }

  runFile(file: SourceFile): void {
    const sizeBefore = this.output.size - this.sizeCounted;
    this.sizes.set(file.path, this.sizes.get(file.path) ?? 0);
    if (file.unclosedComment !== undefined) this.errors.addAt("this comment has no end", file, file.unclosedComment);
    this.run(file, file.top, undefined, this.frame?.macroArguments, this.frame?.call);
    const ownSize = this.output.size - this.sizeCounted - sizeBefore;
    this.sizes.set(file.path, this.sizes.get(file.path)! + ownSize);
    this.sizeCounted += ownSize;
  }

  /** Runs the statements after `opener`, up to `closer` or the end of the file. */
  run(file: SourceFile, opener: Statement, closer?: Statement, macroArguments?: Replacements, call?: MacroCall): void {
    const outer = this.frame, caller = this.statement, depth = outer ? outer.depth + 1 : 0;
    if (depth > LIMITS.nesting) {
      throw new FatalFault(`includes, macros and repeats may nest at most ${LIMITS.nesting} deep`);
    }
    const frame: Frame = {
      file,
      resumeAfter: opener,
      jumpTo: undefined,
      conditionals: [],
      macroArguments,
      call,
      depth,
    };
    this.frame = frame;
    const end = closer?.next ?? file.text.length;
    while (!this.ended && frame.resumeAfter.next < end) {
      const statement = frame.jumpTo ?? file.after(frame.resumeAfter);
      if (statement.next > end) break;
      this.statement = frame.resumeAfter = statement;
      frame.jumpTo = undefined;
      try {
        if (closer && statement.start === closer.start) this.executeCloser(statement);
        else this.execute(statement);
      } catch (thrown) {
        this.report(thrown);
      }
    }
    const open = this.ended ? undefined : frame.conditionals[0];
    if (open) this.report(new Fault("IF has no ENDIF"), { file, statement: open.opener, call });
    if (outer) this.frame = outer, this.statement = caller;
  }

  /** Notes a fault, and lets anything worse through. */
  report(thrown: unknown, place = this.place()): void {
    if (!(thrown instanceof Fault) || thrown instanceof FatalFault) throw thrown;
    this.job.charge(200);
    this.errors.add(thrown, place);
  }

  value(expression: string): Value {
    return evaluate(expression, this.symbols);
  }

  /** A value that cannot wait, with guesses for the symbols that come later. */
  valueNow(expression: string): number {
    const guesses: SymbolTable["guesses"] = this.symbols.guesses = [];
    try {
      return this.value(expression) as number;
    } finally {
      this.symbols.guesses = undefined;
      if (guesses.length > 0) this.checkLater(guesses);
    }
  }

  valueWithin(expression: string, least: number, most: number, what: string): number {
    const value = this.valueNow(expression);
    if (value < least || value > most) throw new Fault(`${what} is ${least} to ${most}, not ${value}`, expression);
    return value;
  }

  /** Puts an action off until every label is known. */
  later(action: () => unknown): void {
    this.deferred.push({ place: this.place(), action });
  }

  emitBytes(bytes: Uint8Array): void {
    const start = this.output.reserve(bytes.length);
    if (start >= 0) this.output.memory.set(bytes, start);
  }

  emitValue(kind: FieldKind, length: number, expression: string): void {
    const start = this.output.reserve(length);
    if (start >= 0) this.fill({ offset: 0, kind, expression }, start);
  }

  place(): Place {
    return { file: this.frame.file, statement: this.statement, call: this.frame.call };
  }

  private checkLater(guesses: NonNullable<SymbolTable["guesses"]>): void {
    const place = this.place();
    this.later(() => {
      if (guesses.some(({ guess, actual }) => (attempt(actual) ?? guess) !== guess)) this.unsettled ??= place;
      for (const { actual } of guesses) actual();
    });
  }

  private executeCloser({ label }: Statement): void {
    this.job.charge(label.length + STATEMENT_WORK);
    this.symbols.here = this.output.address;
    if (label !== "") this.symbols.defineLabel(label);
  }

  private execute(statement: Statement): void {
    const { label, word, operation, operands } = statement;
    this.job.charge(label.length + word.length + operands.length + STATEMENT_WORK);
    this.symbols.here = this.output.address;
    if (this.frame.macroArguments || this.defines.size > 0) return this.executeSubstituted(statement);
    // Most statements are plain instructions, so they go the shortest way.
    const encoding = this.macrosHideInstructions
      ? undefined
      : statement.encoding ??= this.job.knownEncoding(operation, operands);
    if (encoding && label === "") this.emitInstruction(encoding);
    else this.perform(label, word, operation, operands);
  }

  private executeSubstituted({ label, word, operation, operands }: Statement): void {
    label = this.frame.macroArguments?.get(label) ?? label;
    if (isOperation(operation)) {
      return this.perform(label, word, operation, this.substituted(operands, !TAKES_DEFINE_NAME.test(operation)));
    }
    // The operation may itself be a parameter or a DEFINE.
    const text = this.substituted(`${word} ${operands}`, true);
    word = /^(?:[\w.@!?]+|=|)/.exec(text)![0];
    this.perform(label, word, word.replace(/^\./, "").toLowerCase(), text.slice(word.length).trimStart());
  }

  private substituted(text: string, withDefines: boolean): string {
    if (this.frame.macroArguments) text = substitute(text, this.frame.macroArguments);
    if (withDefines && this.defines.size > 0) text = expandDefines(text, this.defines, this.job);
    this.job.charge(text.length);
    return text.trim();
  }

  private perform(label: string, word: string, operation: string, operands: string): void {
    if (label !== "" && !NAMING_DIRECTIVE.test(operation)) {
      try {
        this.symbols.defineLabel(label);
      } catch (thrown) {
        this.report(thrown);
      }
    }
    if (word === "") {
      if (operands !== "") throw new Fault(`unexpected ${quote(operands)}`, operands);
      return;
    }
    const macro = this.macros.get(word);
    if (macro) return callMacro(this, macro, operands);
    const directive = findDirective(operation);
    if (directive) return directive(this, operands, label);
    const encoding = this.job.encoding(operation, operands);
    if (!encoding) throw unknownOperation(word, label);
    this.emitInstruction(encoding);
  }

  private emitInstruction({ bytes, fields }: Encoding): void {
    const start = this.output.reserve(bytes.length), memory = this.output.memory;
    if (start < 0) return;
    for (let i = 0; i < bytes.length; i++) memory[start + i] = bytes[i]!;
    for (let i = 0; i < fields.length; i++) this.fill(fields[i]!, start);
  }

  private fill(field: Field, start: number): void {
    const { expression, offset } = field, memory = this.output.memory, address = this.symbols.here + offset;
    // No label fits in a byte, so there `1b` is a binary number.
    const isBinary = field.kind === "byte" && BINARY_WITH_SUFFIX.test(expression);
    const value = this.value(isBinary ? `%${expression.slice(0, -1)}` : expression);
    if (typeof value === "number") fillField(memory, start + offset, field, value, address);
    else this.later(() => fillField(memory, start + offset, field, value(), address));
  }
}
