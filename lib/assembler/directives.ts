import { operandList } from "./data_directives.ts";
import { resolve, type Value } from "./expression.ts";
import { Fault, quote } from "./fault.ts";
import { isString } from "./literals.ts";
import type { Directive, Pass } from "./pass.ts";

function named(label: string, directive: string): string {
  if (label === "") throw new Fault(`${directive} needs a name before it`, undefined, "Start the name in column 1.");
  return label;
}

function constant(pass: Pass, operands: string, label: string): void {
  const name = named(label, "EQU");
  if (operands === "$") return pass.symbols.defineLabel(name);
  const value = pass.symbols.defineConstant(name, valueOrFault(pass, operands), pass.place());
  if (typeof value !== "number") pass.later(value);
}

/** A faulty constant still gets defined, so that its uses add no errors of their own. */
function valueOrFault(pass: Pass, expression: string): Value {
  try {
    return pass.value(expression);
  } catch (thrown) {
    pass.report(thrown);
    return () => {
      throw thrown;
    };
  }
}

function variable(pass: Pass, operands: string, label: string): void {
  pass.symbols.setVariable(named(label, "DEFL"), pass.valueNow(operands));
}

function define(pass: Pass, operands: string): void {
  const name = /^[A-Za-z_]\w*(?!\S)/.exec(operands)?.[0];
  if (name === undefined) throw new Fault("DEFINE needs a name");
  if (pass.defines.has(name)) throw new Fault(`${quote(name)} is already defined`, name);
  pass.defines.set(name, operands.slice(name.length).trim());
}

function undefine(pass: Pass, name: string): void {
  if (!pass.defines.delete(name)) throw new Fault(`${quote(name)} has no DEFINE`, name);
}

function origin(pass: Pass, operands: string): void {
  const policy = pass.job.options.org;
  if (policy === "refuse") throw new Fault("ORG is not allowed here", undefined, "cyd chooses where this code goes.");
  if (policy !== "ignore") pass.output.moveTo(pass.valueWithin(operands, 0, 0xFFFF, "an address"));
}

function displace(pass: Pass, operands: string): void {
  if (pass.output.displacement !== undefined) throw new Fault("DISP cannot stand inside another DISP");
  pass.output.displace(pass.valueWithin(operands, 0, 0xFFFF, "an address"));
}

function endDisplacement(pass: Pass, operands: string): void {
  operandList(operands, 0, 0);
  if (pass.output.displacement === undefined) throw new Fault("ENT has no DISP");
  pass.output.displacement = undefined;
}

function assertion(pass: Pass, operands: string): void {
  const [test, note] = operandList(operands, 1, 2);
  const value = pass.value(test!);
  const reason = note === undefined ? test : isString(note) ? note.slice(1, -1) : note;
  pass.later(() => {
    if (resolve(value) === 0) throw new Fault(`assertion failed: ${reason}`, test);
  });
}

function endModule(pass: Pass, operands: string): void {
  operandList(operands, 0, 0);
  pass.symbols.leaveModule();
}

// deno-fmt-ignore
export const DIRECTIVES = new Map(Object.entries<Directive>({
  equ: constant, defl: variable, "=": variable, define, undefine, assert: assertion,
  org: origin, disp: displace, phase: displace, ent: endDisplacement, dephase: endDisplacement,
  module: (pass, name) => pass.symbols.enterModule(name), endmodule: endModule,
}));
