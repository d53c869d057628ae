// Finds the glyph codes that a story can draw other than through its text.
import { hasUnseenSource } from "./natives.ts";
import type { Expression, NativeBlock, Step, Story } from "./story.ts";

export interface Drawing {
  /** Codes that it draws, or that a computed CHAR must be able to. */
  kept: Set<number>;
  /** Codes that a computed CHAR may well draw, such as those that the story stores. They are lent last. */
  likely: Set<number>;
  /** The story has a CHARSET, so the font gives each lent code a narrow form too. */
  narrow: boolean;
  /** Some CHAR could draw almost any code. */
  computed: boolean;
}

/** PRINT's digits are among these. */
const ERROR_SCREENS = "SYSTEM ERROR No: DISK 0123456789";
const [FIRST_PRINTABLE, LAST_PRINTABLE] = [32, 126];

export function findDrawing({ steps, arrays, data, natives }: Story): Drawing {
  const kept = new Set([...ERROR_SCREENS].map((character) => character.charCodeAt(0)));
  const likely = new Set<number>();
  const narrow = steps.some((step) => step.kind === "command" && step.name === "CHARSET");
  const drawing: Drawing = { kept, likely, narrow, computed: false };
  const keep = ([lowest, highest]: Bounds) => {
    const isWide = highest - lowest > LAST_PRINTABLE - FIRST_PRINTABLE;
    drawing.computed ||= isWide;
    for (let code = lowest; code <= highest; code++) {
      if (!isWide || (code >= FIRST_PRINTABLE && code <= LAST_PRINTABLE)) kept.add(code);
      else if (lowest > LAST_PRINTABLE) likely.add(code);
    }
  };

  // A library's routines that the story never calls must not cost it codes.
  const reached = reachableSteps(steps);
  for (const step of reached) {
    if (step.kind !== "command") continue;
    if (step.name === "CHAR" || step.name === "REPCHAR") keep(boundsOf(step.args[0]!));
  }
  if (nativesPrint(reached, natives)) keep([0, 255]);
  if (drawing.computed) {
    for (const bytes of [data, ...arrays.map(({ values }) => values)]) for (const code of bytes) likely.add(code);
    for (const step of reached) {
      if (step.kind === "assign" && step.value.kind === "number") likely.add(step.value.value);
    }
  }
  return drawing;
}

type Bounds = [lowest: number, highest: number];

function boundsOf(expression: Expression): Bounds {
  if (expression.kind === "number") return [expression.value, expression.value];
  if (expression.kind === "function" && expression.name === "RANDOM") {
    return [boundsOf(expression.args[0]!)[0], boundsOf(expression.args[1]!)[1]];
  }
  if (expression.kind !== "binary") return [0, 255];
  const [[a, b], [c, d]] = [boundsOf(expression.left), boundsOf(expression.right)];
  switch (expression.operator) {
    case "+":
      return [Math.min(255, a + c), Math.min(255, b + d)];
    case "-":
      return [Math.max(0, a - d), Math.max(0, b - c)];
    case "&":
      return [0, Math.min(b, d)];
    case "%":
      return [0, c > 0 ? Math.min(b, d - 1) : b];
    case "/":
      return [0, c > 0 ? Math.floor(b / c) : 255];
    case "smaller":
      return [Math.min(a, c), Math.min(b, d)];
    case "larger":
      return [Math.max(a, c), Math.max(b, d)];
    default:
      return [0, 255];
  }
}

function reachableSteps(steps: Step[]): Step[] {
  const labels = new Map<string | undefined, number>();
  steps.forEach((step, index) => step.kind === "label" && labels.set(step.name, index));
  const seen = new Uint8Array(steps.length);
  const pending = [0];
  while (pending.length > 0) {
    for (let index = pending.pop()!; index < steps.length && !seen[index]; index++) {
      const step = steps[index]!;
      seen[index] = 1;
      const label = step.kind === "choose"
        ? step.timeout?.label ?? step.onChange
        : "label" in step
        ? step.label
        : undefined;
      if (labels.has(label)) pending.push(labels.get(label)!);
      if (step.kind === "end" || step.kind === "return" || (step.kind === "jump" && !step.call)) break;
    }
  }
  return steps.filter((_, index) => seen[index]);
}

function nativesPrint(steps: Step[], natives: NativeBlock[]): boolean {
  if (!natives.some(prints)) return false;
  const called = new Set<string>();
  const visit = (node: object): void => {
    if ("routine" in node) called.add(String(node.routine));
    for (const part of Object.values(node)) if (part instanceof Object && !(part instanceof Uint8Array)) visit(part);
  };
  steps.forEach(visit);
  const blocks = new Map(natives.flatMap((block) => [block.name, ...block.exports].map((name) => [name, block])));
  for (const routine of called) for (const used of blocks.get(routine)?.uses ?? []) called.add(used);
  return [...called].some((routine) => blocks.has(routine) && prints(blocks.get(routine)!));
}

/** The service may be asked for by its number, or in an included file. Naming only the others is taken at its word. */
function prints(block: NativeBlock): boolean {
  const { source } = block;
  if (source.includes("SVC_PRINT_CHAR") || hasUnseenSource(block)) return true;
  return source.includes("CYD_SYSCALL") && !/SVC_(WAIT_KEY|INKEY)/.test(source);
}
