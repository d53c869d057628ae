// Lowers IF, SELECT and the loops to labels and branches.
import { placeOf, type Span } from "../diagnostics/mod.ts";
import { BlockStack } from "./block_stack.ts";
import { lowerCondition, lowerEarlyCondition, UNKNOWN_CONDITION } from "./conditions.ts";
import { constant, literal, lowerByte, lowerVariable, number, UNKNOWN } from "./expressions.ts";
import type { Scope } from "./scope.ts";
import type { Comparison, Condition, Expression, Place, Step } from "./story.ts";
import type { Formula, StatementOf } from "./syntax.ts";

export type BlockPart = StatementOf<
  | "if"
  | "elseif"
  | "else"
  | "endif"
  | "while"
  | "wend"
  | "do"
  | "until"
  | "for"
  | "next"
  | "select"
  | "case"
  | "endselect"
>;

interface Frame {
  span: Span;
  /** The label after the block. A loop also has one at its top, and a choice one at its next test. */
  end?: string;
  top?: string;
  nextTest?: string;
  /** Its ELSE or CASE ELSE. */
  otherwise?: Span;
  subject?: Expression;
  awaitsCase?: boolean;
  counter?: { written: Formula; place: Place; step: number; down: boolean; past: Condition };
}

export class BlockLowering {
  readonly stack: BlockStack<Frame>;
  #labels = 0;

  constructor(private readonly scope: Scope, private readonly steps: Step[]) {
    this.stack = new BlockStack(scope.report);
  }

  newLabel(purpose: string): string {
    return `.${purpose}${++this.#labels}`;
  }

  label(name: string | undefined, span: Span): void {
    if (name) this.steps.push({ kind: "label", name, span, implied: true });
  }

  jump(label: string, span: Span): void {
    this.steps.push({ kind: "jump", label, call: false, span, implied: true });
  }

  /** Starts an IF without ENDIF, and gives the label that belongs after the one statement that it governs. */
  shortIf({ condition, span }: StatementOf<"if">): string {
    const end = this.newLabel("endif");
    this.#branch(lowerEarlyCondition(this.scope, condition), false, end, span);
    return end;
  }

  /** To be told of every statement, since none may stand between a SELECT and its first CASE. */
  checkCaseComesFirst(kind: string, span: Span): void {
    const frame = this.stack.innermost;
    if (!frame?.awaitsCase || kind === "case" || kind === "endselect") return;
    frame.awaitsCase = false;
    if (kind === "broken") return;
    const hint = kind === "text" ? "even a space or a new line outside [[ ]] is text" : undefined;
    this.scope.report.error(
      `${kind === "text" ? "text" : "a statement"} cannot come before the first CASE`,
      span,
      hint,
    );
  }

  lower(part: BlockPart): void {
    const { scope, stack } = this;
    const { span } = part;
    switch (part.kind) {
      case "if":
        return this.#test(stack.open("if", span, { span }), lowerCondition(scope, part.condition), span);
      case "elseif":
        return this.#test(this.#nextChoice("if", "ELSEIF", span), lowerCondition(scope, part.condition), span);
      case "else":
        return void (this.#nextChoice("if", "ELSE", span).otherwise = span);
      case "endif":
        return this.#endChoices(stack.close("if", span), span);
      case "select":
        return void stack.open("select", span, { span, subject: lowerByte(scope, part.subject), awaitsCase: true });
      case "case":
        return this.#case(part);
      case "endselect": {
        const frame = stack.close("select", span);
        if (frame?.awaitsCase) scope.report.error("this SELECT has no CASE", frame.span);
        return this.#endChoices(frame, span);
      }
      case "while": {
        const { top, end } = stack.open("while", span, {
          span,
          top: this.newLabel("while"),
          end: this.newLabel("wend"),
        });
        this.label(top, span);
        return part.condition && this.#branch(lowerCondition(scope, part.condition), false, end!, span);
      }
      case "wend": {
        const frame = stack.close("while", span);
        if (frame?.top) this.jump(frame.top, span);
        return this.label(frame?.end, span);
      }
      case "do":
        return this.label(stack.open("do", span, { span, top: this.newLabel("do") }).top, span);
      case "until": {
        const top = stack.close("do", span)?.top ?? "";
        return part.condition
          ? this.#branch(lowerCondition(scope, part.condition), false, top, span)
          : this.jump(top, span);
      }
      case "for":
        return this.#for(part);
      case "next":
        return this.#next(part);
    }
  }

  /** A broken part of a block still opens or closes it, so that its partners are not blamed. */
  lowerBroken({ keyword, span }: StatementOf<"broken">): void {
    const opened = OPENS[keyword];
    if (opened) this.stack.open(opened, span, { span });
    const closed = CLOSES[keyword];
    if (closed && this.stack.innermost) this.stack.close(closed, span);
  }

  #branch(condition: Condition, when: boolean, label: string, span: Span, implied?: true): void {
    this.steps.push({ kind: "branch", condition, when, label, span, ...(implied && { implied }) });
  }

  #test(frame: Frame, condition: Condition, span: Span): void {
    frame.nextTest = this.newLabel("else");
    this.#branch(condition, false, frame.nextTest, span);
  }

  /** Ends one branch of an IF or SELECT, and starts the next. */
  #nextChoice(kind: "if" | "select", word: string, span: Span): Frame {
    const frame = this.stack.continue(kind, word, span) ?? { span };
    if (frame.otherwise) {
      const last = kind === "if" ? "ELSE" : "CASE ELSE";
      this.scope.report.error(
        `this ${word} comes after the ${last} at ${placeOf(frame.otherwise)}, which must be last`,
        span,
      );
    }
    if (frame.nextTest) this.jump(frame.end ??= this.newLabel(`end${kind}`), span);
    this.label(frame.nextTest, span);
    frame.nextTest = undefined;
    return frame;
  }

  #endChoices(frame: Frame | undefined, span: Span): void {
    this.label(frame?.nextTest, span);
    this.label(frame?.end, span);
  }

  #case({ values, span }: StatementOf<"case">): void {
    const frame = this.#nextChoice("select", "CASE", span);
    if (values.length === 0 && frame.awaitsCase) {
      this.scope.report.error("CASE ELSE needs a CASE with values before it", span);
    }
    frame.awaitsCase = false;
    if (values.length === 0) return void (frame.otherwise = span);
    const tests = values.map((value) => {
      const wanted = constant(this.scope, value, "a CASE's value", 255);
      return wanted === undefined ? UNKNOWN_CONDITION : compare(frame.subject ?? UNKNOWN, "=", number(Number(wanted)));
    });
    const last = tests.pop()!;
    const body = tests.length > 0 ? this.newLabel("case") : undefined;
    for (const test of tests) this.#branch(test, true, body!, span);
    this.#test(frame, last, span);
    this.label(body, span);
  }

  #for({ variable, from, to, step: stated, span }: StatementOf<"for">): void {
    const { scope } = this;
    const place = lowerVariable(scope, variable, "update");
    this.steps.push({ kind: "assign", place, value: lowerByte(scope, from), span });
    const step = Number(stated ? literal(scope, stated.size, "a STEP") ?? 1 : 1);
    if (step === 0) scope.report.error("a STEP of 0 would never end", stated!.size.span);
    const down = stated?.down ?? false;
    const counter = {
      written: variable,
      place,
      step,
      down,
      past: compare(place, down ? "<" : ">", lowerByte(scope, to)),
    };
    const { top, end } = this.stack.open("for", span, {
      span,
      counter,
      top: this.newLabel("for"),
      end: this.newLabel("next"),
    });
    this.#branch(counter.past, true, end!, span, true);
    this.label(top, span);
  }

  #next({ variable, span }: StatementOf<"next">): void {
    const frame = this.stack.close("for", span);
    const named = variable && lowerVariable(this.scope, variable, "update");
    if (!frame?.counter) return;
    const { written, place, step, down, past } = frame.counter;
    if (variable && named !== UNKNOWN && place !== UNKNOWN && spelling(variable) !== spelling(written)) {
      const hint = `the FOR at ${placeOf(frame.span)} counts with ${spelling(written)}`;
      this.scope.report.error("this NEXT does not name its FOR's variable", variable.span, hint);
    }
    const wouldOverflow = down ? compare(place, "<", number(step)) : compare(place, ">", number(255 - step));
    this.#branch(wouldOverflow, true, frame.end!, span, true);
    this.steps.push({ kind: "assign", place, value: number(step), operator: down ? "-" : "+", span, implied: true });
    this.#branch(past, false, frame.top!, span, true);
    this.label(frame.end, span);
  }
}

type Kind = "if" | "while" | "do" | "for" | "select";
const OPENS: Partial<Record<string, Kind>> = {
  IF: "if",
  WHILE: "while",
  DO: "do",
  REPEAT: "do",
  FOR: "for",
  SELECT: "select",
};
const CLOSES: Partial<Record<string, Kind>> = {
  ENDIF: "if",
  WEND: "while",
  UNTIL: "do",
  NEXT: "for",
  ENDSELECT: "select",
};

function compare(left: Expression, comparison: Comparison, right: Expression): Condition {
  return { kind: "compare", comparison, left, right };
}

function spelling(variable: Formula): string {
  if (variable.kind === "character") return `'${variable.character}'`;
  return variable.kind === "name" ? variable.name : variable.kind === "number" ? String(variable.value) : "";
}
