import type { Place } from "./error_list.ts";
import { isPrefixOperator, type Names, type Value } from "./expression.ts";
import { attempt, FatalFault, Fault, quote } from "./fault.ts";
import { LateConstants } from "./late_constants.ts";
import { LIMITS } from "./limits.ts";

const LABEL = /^[@!]?\.?[A-Za-z_][\w.!?#@]*$|^\.\d\w*$/;
const NUMERIC = /^\d+$/;
/** Marks the names that the source cannot spell: numeric labels and a macro's own. */
const HIDDEN = ">";

/** The symbols of one pass, and the scope in which names are read. */
export class SymbolTable implements Names {
  here = 0;
  readonly labels = new Set<string>();
  /** While set, a symbol not yet known is guessed instead of put off, and the guess is noted here. */
  guesses: { guess: number; actual: () => number }[] | undefined;
  private readonly values = new Map<string, Value>();
  private readonly variables = new Set<string>();
  private readonly numericCounts = new Map<number, number>();
  private readonly modules: string[] = [];
  private modulePrefix = "";
  private outerLabel = "_";
  /** A prefix for each macro being expanded, innermost first. */
  private readonly macroPrefixes: string[] = [];
  private expansions = 0;
  private readonly lateConstants = new LateConstants();

  constructor(private given: Readonly<Record<string, number>>, private previous?: SymbolTable) {}

  symbol(name: string): Value {
    const known = this.modulePrefix === "" ? this.values.get(name) : undefined;
    if (typeof known === "number") return known;
    const first = name[0];
    if (first === "@") return this.lookUp([name.slice(1)], name);
    if (first === ".") {
      const local = this.modulePrefix + this.outerLabel + name;
      if (this.macroPrefixes.length === 0) return this.lookUp([local], name);
      return this.lookUp([...this.macroPrefixes.map((prefix) => prefix + name), local], name);
    }
    return this.lookUp(this.modulePrefix === "" ? [name] : [this.modulePrefix + name, name], name);
  }

  numericLabel(digits: string, forward: boolean, token: string): Value | undefined {
    const count = this.numericCounts.get(+digits) ?? 0;
    if (!forward && count === 0) return undefined;
    return this.lookUp([HIDDEN + +digits + HIDDEN + (forward ? count + 1 : count)], token);
  }

  isDefined(name: string): boolean {
    return this.find(this.modulePrefix + name) !== undefined || this.find(name) !== undefined;
  }

  defineLabel(name: string): void {
    if (NUMERIC.test(name)) {
      const count = (this.numericCounts.get(+name) ?? 0) + 1;
      this.numericCounts.set(+name, count);
      this.values.set(HIDDEN + +name + HIDDEN + count, this.here);
      return;
    }
    const fullName = this.fullName(name);
    if (name[0] !== "." && name[0] !== "!") this.outerLabel = name[0] === "@" ? name.slice(1) : name;
    this.define(fullName, name, this.here);
    if (fullName[0] !== HIDDEN) this.labels.add(fullName);
  }

  /** Gives back a value that, when it is asked for, settles the constant. */
  defineConstant(name: string, value: Value, place: Place): Value {
    if (typeof value !== "number") value = this.lateConstants.add(name, value, place);
    this.define(this.fullName(name), name, value);
    return value;
  }

  setVariable(name: string, value: number): void {
    const fullName = this.fullName(name);
    if (this.variables.has(fullName)) this.values.set(fullName, value);
    else this.define(fullName, name, value);
    this.variables.add(fullName);
  }

  enterMacro(): void {
    this.macroPrefixes.unshift(HIDDEN + this.expansions++);
  }

  leaveMacro(): void {
    this.macroPrefixes.shift();
  }

  enterModule(name: string): void {
    if (!/^[A-Za-z_]\w*$/.test(name)) throw new Fault("MODULE needs a name", name);
    if (this.modulePrefix.length + name.length > LIMITS.nameLength) throw new FatalFault("modules nest too deeply");
    this.modules.push(this.modulePrefix);
    this.modulePrefix += `${name}.`;
    this.outerLabel = "_";
  }

  leaveModule(): void {
    const prefix = this.modules.pop();
    if (prefix === undefined) throw new Fault("ENDMODULE has no MODULE");
    this.modulePrefix = prefix;
    this.outerLabel = "_";
  }

  /** Every symbol that has a name and a value. */
  export(): Map<string, number> {
    const symbols = new Map<string, number>();
    this.values.forEach((value, name) => {
      if (name[0] === HIDDEN) return;
      const number = typeof value === "number" ? value : attempt(value);
      if (number !== undefined) symbols.set(name, number);
    });
    return symbols;
  }

  private fullName(name: string): string {
    if (!LABEL.test(name)) throw new Fault(`${quote(name)} cannot be a label`, name);
    if (isPrefixOperator(name)) throw new Fault(`${quote(name)} is an operator, so it cannot be a label`, name);
    if (name.length > LIMITS.nameLength) throw new Fault(`a name may have at most ${LIMITS.nameLength} letters`, name);
    if (name[0] === "@") return name.slice(1);
    if (name[0] === "!") return this.modulePrefix + name.slice(1);
    if (name[0] !== ".") return this.modulePrefix + name;
    return (this.macroPrefixes[0] ?? this.modulePrefix + this.outerLabel) + name;
  }

  private define(fullName: string, name: string, value: Value): void {
    if (this.find(fullName) !== undefined) throw new Fault(`${quote(name)} is already defined`, name);
    this.values.set(fullName, value);
  }

  private find(fullName: string): Value | undefined {
    return this.values.get(fullName) ?? (Object.hasOwn(this.given, fullName) ? this.given[fullName] : undefined);
  }

  private findFirst(candidates: string[]): Value | undefined {
    for (let i = 0; i < candidates.length; i++) {
      const value = this.find(candidates[i]!);
      if (value !== undefined) return value;
    }
  }

  /** Only the first candidate can be trusted now: it may yet be defined, and would hide the others. */
  private lookUp(candidates: string[], written: string): Value {
    const known = this.find(candidates[0]!);
    if (typeof known === "number") return known;
    // A variable, though, has to be read before it changes.
    const variable = candidates.length > 1 && candidates.find((name) => this.find(name) !== undefined);
    if (variable && this.variables.has(variable)) return this.values.get(variable)!;
    const actual = () => {
      const value = this.findFirst(candidates);
      if (value === undefined) throw new Fault(`${quote(written)} is not defined`, written);
      return typeof value === "number" ? value : value();
    };
    if (!this.guesses) return actual;
    const earlier = this.previous?.findFirst(candidates), current = this.findFirst(candidates);
    const guess = (typeof earlier === "function" ? attempt(earlier) : earlier) ??
      (typeof current === "number" ? current : 0);
    this.guesses.push({ guess, actual });
    return guess;
  }
}
