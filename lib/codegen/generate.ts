import { isBundled } from "../language/mod.ts";
import type { Story } from "../language/story.ts";
import { Emitter, type Surroundings } from "./emitter.ts";
import { type Planned, tidyFlow } from "./flow.ts";
import { fallsThrough, type Instruction } from "./instruction.ts";
import { COMPUTED, type Opcode, OpcodeTable } from "./opcodes.ts";
import { menusReturn, reachable } from "./reach.ts";
import { emitAction } from "./statements.ts";

export interface Bytecode {
  instructions: Instruction[];
  opcodes: OpcodeTable;
  /** What can run, for the linker to see which glyphs and services it needs. */
  plan: Planned[];
  /** The native routines that the story calls, in the order of their numbers. */
  routines: string[];
  arrays: ReadonlySet<string>;
  deepestStack: number;
}

const DISPATCH_PAGE = 256;

export function generate(story: Story, surroundings: Surroundings): Bytecode {
  // A passage that nothing leads to yet is kept, so that its writer can preview it.
  const isEntry = (label: string, step: number) =>
    !surroundings.dropUnreached && isAuthors(label) && !isBundled(story.steps[step]!.span.file);
  const plan = reachable(tidyFlow(story.steps), isEntry);

  for (const forgone = new Set<Opcode>();;) {
    const out = emitPlan(plan, new Emitter(story, surroundings, forgone));
    const opcodes = new OpcodeTable(new Set(out.opcodeCounts.keys()));
    const { instructions, routines, arrays, deepest } = out;
    if (opcodes.size <= DISPATCH_PAGE) return { instructions, opcodes, plan, routines, arrays, deepestStack: deepest };
    for (const opcode of spareForms(out.opcodeCounts).slice(0, opcodes.size - DISPATCH_PAGE)) forgone.add(opcode);
  }
}

export function isAuthors(label: string): boolean {
  return !/^[.:]/.test(label);
}

function emitPlan(plan: Planned[], out: Emitter): Emitter {
  const afterMenus = menusReturn(plan);
  for (const { action, step } of plan) {
    out.step = step;
    dropJumpTo(action.kind === "label" ? action.name : undefined, out.instructions);
    emitAction(out, action);
    if (action.kind === "choose" && !afterMenus) out.markLast();
  }
  const last = out.instructions.at(-1);
  out.step = out.story.steps.length;
  if (!last || fallsThrough(last)) emitAction(out, { kind: "end" });
  return out;
}

/** A jump over steps that were all dropped, such as a library that is never called, goes too. */
function dropJumpTo(label: string | undefined, instructions: Instruction[]): void {
  const last = instructions.at(-1);
  if (last?.kind === "branch" && !last.test && last.label === label) instructions.pop();
}

/** The short forms of the commands that have several forms, the least used first. */
function spareForms(counts: Map<Opcode, number>): Opcode[] {
  const commandOf = (opcode: Opcode) => opcode.split("/")[0];
  const forms = [...counts.keys()].filter((opcode) => opcode.includes("/"));
  return forms
    .filter((opcode) => Number(opcode.split("/")[1]) < COMPUTED)
    .filter((opcode) => forms.some((other) => other !== opcode && commandOf(other) === commandOf(opcode)))
    .sort((a, b) => counts.get(a)! - counts.get(b)!);
}
