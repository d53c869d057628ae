// Turns the story's statements into steps.
import { lowerAssignment } from "./assignments.ts";
import { BlockLowering } from "./blocks.ts";
import { lowerCommand, wordArguments } from "./commands.ts";
import { knownNumber, lowerByte } from "./expressions.ts";
import type { Program } from "./includes.ts";
import type { Scope } from "./scope.ts";
import type { Action, Jump, Step } from "./story.ts";
import type { Block, JumpTarget, Name, StatementOf } from "./syntax.ts";

const NOT_YET_ENCODED = new Uint8Array();

/** Text steps are left without their codes, which depend on the whole story. */
export function lowerProgram(
  scope: Scope,
  { pieces, files, incomplete }: Program,
  shortIfs: boolean,
  dataOffsets: Map<string, number>,
): { steps: Step[]; blocks: Block[] } {
  const steps: Step[] = [];
  const blocks = new BlockLowering(scope, steps);
  let shortIfEnd: string | undefined;
  let libraryEnd = "";

  pieces.forEach((piece, index) => {
    const { span } = piece;
    const governedUntil = shortIfEnd;
    shortIfEnd = undefined;
    scope.operators = 0;
    blocks.checkCaseComesFirst(piece.kind, span);
    const add = (action: Action) => steps.push(Object.assign(action, { span }));
    switch (piece.kind) {
      case "text": {
        const text = scope.alphabet.fragment(piece, files.get(span.file)!.script.lines);
        if (text !== "") add({ kind: "text", text, codes: NOT_YET_ENCODED });
        break;
      }
      case "label":
        add({ kind: "label", name: piece.name.name });
        break;
      case "jump":
        add({ kind: "jump", ...lowerJump(scope, piece) });
        break;
      case "return":
      case "end":
        add({ kind: piece.kind });
        break;
      case "option":
        add({
          kind: "option",
          ...(piece.value && { value: lowerByte(scope, piece.value) }),
          ...lowerJump(scope, piece),
        });
        break;
      case "choose":
        add(lowerChoose(scope, piece));
        break;
      case "command":
        add(lowerCommand(scope, piece));
        break;
      case "restore":
        add({ kind: "command", name: "RESTORE", args: wordArguments(dataOffset(scope, piece.label, dataOffsets)) });
        break;
      case "call":
        scope.names.use(piece.routine, "routine");
        add({ kind: "call", routine: piece.routine.name });
        break;
      case "assign":
      case "update":
      case "invert":
      case "assignRow":
      case "assignBytes":
      case "swap":
      case "read":
        lowerAssignment(scope, piece).forEach(add);
        break;
      case "libraryStart":
        blocks.jump(libraryEnd = blocks.newLabel("library"), span);
        break;
      case "libraryEnd":
        blocks.label(libraryEnd, span);
        break;
      case "asm":
        blocks.stack.blocks.push({ kind: "asm", open: span, parts: [], close: piece.end });
        break;
      case "broken": {
        const next = pieces[index + 1]?.kind;
        const isShortIf = shortIfs && piece.keyword === "IF" && next !== "text";
        if (!isShortIf) blocks.lowerBroken(piece);
        break;
      }
      case "declare":
      case "const":
      case "dim":
      case "enum":
      case "data":
      case "import":
      case "include":
        break;
      default:
        if (piece.kind === "if" && piece.jumps && shortIfs && !files.get(span.file)!.library) {
          shortIfEnd = blocks.shortIf(piece);
        } else blocks.lower(piece);
    }
    blocks.label(governedUntil, span);
  });
  if (!incomplete) blocks.stack.reportUnclosed();
  return { steps, blocks: blocks.stack.blocks };
}

function lowerJump(scope: Scope, { label, call }: JumpTarget): Jump {
  scope.names.use(label, "label");
  return { label: label.name, call };
}

function lowerChoose(scope: Scope, { timeout, onChange }: StatementOf<"choose">): Action {
  if (onChange) return { kind: "choose", onChange: lowerJump(scope, { label: onChange, call: true }).label };
  if (!timeout) return { kind: "choose" };
  const frames = knownNumber(scope, timeout.frames, "CHOOSE's time", 65535) ?? 0;
  return { kind: "choose", timeout: { frames, ...lowerJump(scope, timeout) } };
}

function dataOffset(scope: Scope, label: Name | undefined, dataOffsets: Map<string, number>): number {
  if (!label || !scope.names.use(label, "label")) return 0;
  return dataOffsets.get(label.name) ?? scope.report.error(`no DATA comes after '${label.name}'`, label.span) ?? 0;
}
