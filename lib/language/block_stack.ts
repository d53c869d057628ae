// Pairs the parts of blocks, and reports those that have no partner.
import { placeOf, type Span } from "../diagnostics/mod.ts";
import { LIMITS } from "./limits.ts";
import type { Report } from "./report.ts";
import type { Block } from "./syntax.ts";

const ENDS = { if: "ENDIF", while: "WEND", do: "UNTIL", for: "NEXT", select: "ENDSELECT", asm: "ENDASM" };

/** The blocks that are open, each with what its lowering keeps in `State`. */
export class BlockStack<State> {
  readonly blocks: Block[] = [];
  readonly #open: { block: Block; state: State }[] = [];
  readonly #counts = { if: 0, while: 0, do: 0, for: 0, select: 0, asm: 0 };

  constructor(private readonly report: Report) {}

  get innermost(): State | undefined {
    return this.#open.at(-1)?.state;
  }

  open(kind: Block["kind"], span: Span, state: State): State {
    if (this.#open.length === LIMITS.blockDepth) {
      this.report.error(`blocks are nested more than ${LIMITS.blockDepth} deep`, span);
    }
    const block = { kind, open: span, parts: [] };
    this.blocks.push(block);
    this.#open.push({ block, state });
    this.#counts[kind]++;
    return state;
  }

  /** The block that an ELSE, ELSEIF or CASE belongs to. */
  continue(kind: Block["kind"], word: string, span: Span): State | undefined {
    const found = this.#find(kind, word, span);
    found?.block.parts.push(span);
    return found?.state;
  }

  close(kind: Block["kind"], span: Span): State | undefined {
    const found = this.#find(kind, ENDS[kind], span);
    if (found) this.#pop().close = span;
    return found?.state;
  }

  reportUnclosed(): void {
    while (this.#open.length > 0) this.#abandon();
  }

  /** Blocks opened since the wanted one are the ones at fault: they lack their ends. */
  #find(kind: Block["kind"], word: string, span: Span) {
    if (this.#counts[kind] === 0) {
      const inner = this.#open.at(-1)?.block;
      const hint = inner && `the ${inner.kind.toUpperCase()} at ${placeOf(inner.open)} ends with ${ENDS[inner.kind]}`;
      return this.report.error(`this ${word} has no ${kind.toUpperCase()}`, span, hint);
    }
    while (this.#open.at(-1)!.block.kind !== kind) this.#abandon(`it must end before the ${word} at ${placeOf(span)}`);
    return this.#open.at(-1);
  }

  #abandon(hint?: string): void {
    const { kind, open } = this.#pop();
    this.report.error(`this ${kind.toUpperCase()} has no ${ENDS[kind]}`, open, hint);
  }

  #pop(): Block {
    const { block } = this.#open.pop()!;
    this.#counts[block.kind]--;
    return block;
  }
}
