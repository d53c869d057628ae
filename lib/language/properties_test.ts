import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { FORMS } from "./keywords.ts";
import type { Condition, Expression } from "./story.ts";
import { read } from "./test_support.ts";
import { tokensOf } from "./tokens.ts";

const SAMPLE = `Once[[DECLARE 1 AS v : CONST K = 2 * 3 : DIM a() = {1..3, "x" REPEAT 2} : ENUM {A, B = 4}
#top : IF @v = K AND NOT (a(1) > [2]) THEN ]]à[[ ELSEIF RANDOM(1, 6) < 3 THEN GOSUB top ELSE LET v += 'a' ENDIF
FOR v = 1 TO 9 STEP -2 : SELECT @v CASE A, B : READ [v] CASE ELSE SWAP 1, 2 ENDSELECT NEXT v /* note */
WHILE () OPTION VALUE(1) GOTO top WEND : DO CHOOSE IF WAIT 9 THEN GOTO top UNTIL (@v <> 0) : RESTORE top
ASM f
 ret
ENDASM
DATA WORD 300 : SET v TO {CALL f, MIN(1, !@@v)} : PUTATTR 1 AT 2, 3]]end`;

Deno.test("a damaged story gives either sound steps or errors with places, and never throws", () => {
  assertEquals(read(SAMPLE).diagnostics, []);
  const pieces = SAMPLE.match(/\w+|\[\[|\]\]|[^]/g)!;
  const extras = [...Object.keys(FORMS), "", "", "/*", "--", "\0", "😀", "99999", "constructor", ...pieces];
  const edits = fc.array(fc.tuple(fc.nat(pieces.length - 1), fc.constantFrom(...extras)), {
    minLength: 1,
    maxLength: 4,
  });
  fc.assert(
    fc.property(edits, fc.boolean(), (changes, strictColons) => {
      const text = changes.reduce<string[]>((parts, [at, piece]) => parts.with(at, piece), pieces).join("");
      const reading = read(text, { strictColons });
      const { story, diagnostics } = reading;
      assertEquals(story === undefined, diagnostics.some(({ severity }) => severity === "error"));
      const lines = text.split("\n");
      for (
        const { line, column, length } of [
          ...diagnostics,
          ...tokensOf(reading, "main.cyd").map(({ span }) => span),
        ]
      ) {
        assert(column! >= 1 && column! + length! <= lines[line! - 1]!.length + 2);
      }
      const labels = story?.steps.flatMap((step) => step.kind === "label" ? [step.name] : []) ?? [];
      assertEquals(new Set(labels).size, labels.length);
      for (const step of story?.steps ?? []) if ("label" in step) assert(labels.includes(step.label));
    }),
    { seed: 1, numRuns: 600 },
  );
});

const PRECEDENCE = { "<<": 0, ">>": 0, "+": 1, "-": 1, "*": 2, "/": 2, "%": 2, "|": 3, "&": 4 };
type Sign = keyof typeof PRECEDENCE;
type Tree = number | [Tree, Sign, Tree];

const ON_BYTES: Record<Sign, (a: number, b: number) => number> = {
  "<<": (a, b) => b > 7 ? 0 : a << b & 255,
  ">>": (a, b) => b > 7 ? 0 : a >> b,
  "+": (a, b) => Math.min(255, a + b),
  "-": (a, b) => Math.max(0, a - b),
  "*": (a, b) => Math.min(255, a * b),
  "/": (a, b) => b === 0 ? 255 : Math.floor(a / b),
  "%": (a, b) => b === 0 ? a : a % b,
  "|": (a, b) => a | b,
  "&": (a, b) => a & b,
};

/** With only the parentheses that precedence and grouping from the left call for. */
function written(tree: Tree, tightest = 0): string {
  if (typeof tree === "number") return `@${tree}`;
  const level = PRECEDENCE[tree[1]];
  const text = `${written(tree[0], level)} ${tree[1]} ${written(tree[2], level + 1)}`;
  return level < tightest ? `(${text})` : text;
}

/** Variable n holds n. */
function meant(tree: Tree): number {
  return typeof tree === "number" ? tree : ON_BYTES[tree[1]](meant(tree[0]), meant(tree[2]));
}

function valueOf(expression: Expression): number {
  if (expression.kind === "variable") return expression.index;
  assert(expression.kind === "binary");
  return ON_BYTES[expression.operator as Sign](valueOf(expression.left), valueOf(expression.right));
}

Deno.test("an expression means what its precedence says", () => {
  const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 5 },
      fc.nat(255),
      fc.tuple(tie("tree"), fc.constantFrom(...Object.keys(PRECEDENCE) as Sign[]), tie("tree")),
    ),
  }));
  fc.assert(
    fc.property(tree, (it) => {
      const step = read(`[[SET 0 TO ${written(it)}`).story!.steps[0]!;
      assert(step.kind === "assign");
      assertEquals(valueOf(step.value), meant(it));
    }),
    { seed: 2, numRuns: 500 },
  );
});

/** Test n compares variable n, and holds if bit n of `truths` is set. */
function holds(condition: Condition, truths: number): boolean {
  if (condition.kind === "compare") return (truths >> valueOf(condition.left) & 1) === 1;
  if (condition.kind === "not") return !holds(condition.operand, truths);
  const [left, right] = [holds(condition.left, truths), holds(condition.right, truths)];
  return condition.kind === "and" ? left && right : left || right;
}

Deno.test("mixed-logic is given exactly when the usual reading differs", () => {
  const terms = fc.array(fc.tuple(fc.constantFrom("AND", "OR"), fc.nat(2)), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(terms, (parts) => {
      const text = parts.map(([word, nots], at) => `${at > 0 ? word : ""} ${"NOT ".repeat(nots)}@${at} = 1`).join(" ");
      const { story, diagnostics } = read(`[[IF ${text} THEN ENDIF`);
      const step = story!.steps[0]!;
      assert(step.kind === "branch");
      const usually = (truths: number) =>
        parts.map(([word, nots], at) => `${at > 0 && word === "OR" ? " " : ""}${(truths >> at) + nots & 1}`)
          .join("").split(" ").some((run) => !run.includes("0"));
      const differs = Array.from({ length: 16 }).some((_, truths) => usually(truths) !== holds(step.condition, truths));
      assertEquals(diagnostics.map(({ code }) => code), differs ? ["mixed-logic"] : []);
    }),
    { seed: 3, numRuns: 300 },
  );
});
