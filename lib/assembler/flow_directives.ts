import { fileName, operandList } from "./data_directives.ts";
import { Fault, quote } from "./fault.ts";
import { isMnemonic } from "./instructions.ts";
import { LIMITS } from "./limits.ts";
import { splitOperands } from "./operands.ts";
import type { Directive, Pass } from "./pass.ts";
import type { BlockKind, SourceFile, Statement } from "./source_file.ts";
import { splitArguments } from "./substitution.ts";

export interface Macro {
  name: string;
  parameters: string[];
  file: SourceFile;
  opener: Statement;
  closer: Statement;
}

const CONDITIONAL: BlockKind = {
  openers: ["if", "ifn", "ifdef", "ifndef"],
  dividers: ["else", "elseif"],
  closers: ["endif"],
};
const REPEAT: BlockKind = { openers: ["dup", "rept"], dividers: [], closers: ["edup", "endr", "endm"] };
// ENDM may close a repeat too, so a macro's end is found by counting both.
const MACRO: BlockKind = { openers: ["macro", "dup", "rept"], dividers: [], closers: ["endm", "edup", "endr"] };
const NAME = /^[A-Za-z_][\w.]*$/;

/** Runs a branch if its test holds, and otherwise goes to the next ELSEIF, ELSE or ENDIF. */
function tryBranch(pass: Pass, test: () => boolean): void {
  const { frame } = pass, open = frame.conditionals.at(-1)!;
  try {
    // A faulty test counts as taken but skipped, so that neither branch adds errors of its own.
    open.taken = true;
    if (test()) return;
    open.taken = false;
  } catch (thrown) {
    pass.report(thrown);
  }
  frame.jumpTo = frame.file.closerOf(pass.statement, CONDITIONAL);
}

function conditional(test: (pass: Pass, operands: string) => boolean): Directive {
  return (pass, operands) => {
    pass.frame.conditionals.push({ opener: pass.statement, taken: false, hasElse: false });
    tryBranch(pass, () => test(pass, operands));
  };
}

function alternative(pass: Pass, operands: string): void {
  const { frame, statement } = pass, open = frame.conditionals.at(-1);
  const name = statement.operation.toUpperCase();
  if (!open) throw new Fault(`${name} has no IF`);
  if (open.hasElse) throw new Fault(`${name} cannot follow ELSE`);
  open.hasElse = name === "ELSE";
  if (open.taken) frame.jumpTo = frame.file.closerOf(statement, CONDITIONAL);
  else tryBranch(pass, () => open.hasElse || pass.valueNow(operands) !== 0);
  if (open.hasElse) operandList(operands, 0, 0);
}

function endConditional(pass: Pass, operands: string): void {
  if (!pass.frame.conditionals.pop()) throw new Fault("ENDIF has no IF");
  operandList(operands, 0, 0);
}

function isDefined(pass: Pass, name: string): boolean {
  if (!NAME.test(name)) throw new Fault("a name is needed here", name);
  return pass.defines.has(name) || pass.symbols.isDefined(name);
}

function repeat(pass: Pass, operands: string): void {
  const { frame, statement } = pass;
  const closer = frame.file.closerOf(statement, REPEAT);
  frame.resumeAfter = closer;
  const [expression, index] = operandList(operands, 1, 2);
  const count = pass.valueWithin(expression!, 0, LIMITS.repeats, "a repeat count");
  for (let round = 0; round < count && !pass.ended; round++) {
    if (index !== undefined) pass.symbols.setVariable(index, round);
    pass.run(frame.file, statement, closer, frame.macroArguments, frame.call);
  }
}

function defineMacro(pass: Pass, operands: string, label: string): void {
  const { frame, statement: opener } = pass;
  const closer = frame.file.closerOf(opener, MACRO);
  frame.resumeAfter = closer;
  const name = label || /^[^\s,]*/.exec(operands)![0];
  if (!NAME.test(name)) throw new Fault("MACRO needs a name", name);
  if (pass.macros.has(name)) throw new Fault(`the macro ${quote(name)} is already defined`, name);
  const parameters = splitOperands(label ? operands : operands.slice(name.length).replace(/^\s*,?\s*/, ""));
  const seen = new Set<string>();
  for (const parameter of parameters) {
    if (!/^[A-Za-z_]\w*\??$/.test(parameter) || seen.has(parameter)) {
      throw new Fault(`${quote(parameter)} cannot name a parameter`, parameter);
    }
    seen.add(parameter);
  }
  if (isMnemonic(name.toLowerCase())) pass.macrosHideInstructions = true;
  pass.macros.set(name, { name, parameters, file: frame.file, opener, closer });
}

export function callMacro(pass: Pass, macro: Macro, operands: string): void {
  const { name, parameters } = macro, values = splitArguments(operands);
  if (values.length !== parameters.length) {
    const wanted = `${parameters.length} argument${parameters.length === 1 ? "" : "s"}`;
    throw new Fault(`the macro ${quote(name)} takes ${wanted}, not ${values.length}`);
  }
  const macroArguments = values.length ? new Map(parameters.map((each, i) => [each, values[i]!])) : undefined;
  const call = pass.frame.call ?? { name, file: pass.frame.file, statement: pass.statement };
  pass.symbols.enterMacro();
  pass.run(macro.file, macro.opener, macro.closer, macroArguments, call);
  pass.symbols.leaveMacro();
}

function include(pass: Pass, operands: string): void {
  pass.runFile(pass.job.source(fileName(operandList(operands, 1, 1)[0]!), pass.frame.file));
}

function stray(pass: Pass): void {
  const closer = pass.statement.operation.toUpperCase();
  throw new Fault(`${closer} has no ${closer === "ENDM" ? "MACRO" : "DUP"}`);
}

export const FLOW_DIRECTIVES = new Map(Object.entries<Directive>({
  if: conditional((pass, test) => pass.valueNow(test) !== 0),
  ifn: conditional((pass, test) => pass.valueNow(test) === 0),
  ifdef: conditional(isDefined),
  ifndef: conditional((pass, name) => !isDefined(pass, name)),
  elseif: alternative,
  else: alternative,
  endif: endConditional,
  dup: repeat,
  rept: repeat,
  macro: defineMacro,
  edup: stray,
  endr: stray,
  endm: stray,
  include,
  end: (pass) => void (pass.ended = true),
}));
