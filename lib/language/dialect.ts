// Tells an early story by its forms.
import type { Span } from "../diagnostics/mod.ts";
import type { Program } from "./includes.ts";
import type { Report } from "./report.ts";
import type { Dialect } from "./story.ts";
import type { Formula, Statement } from "./syntax.ts";

export interface Generation {
  dialect: Dialect;
  /** The story has no ENDIF, so an IF governs the one jump after it. */
  shortIfs: boolean;
}

/** No early story has these. */
const BLOCK_ENDS = new Set(["endif", "wend", "until", "next", "endselect"]);
/** These came soon after the early forms, or long after. */
const LATER = new Set(["declare", "const", "dim", "enum", "data", "assignRow", "include"]);

export function findGeneration({ files }: Program, chosen: Dialect | undefined, report: Report): Generation {
  const scripts = [...files.values()].filter(({ library }) => !library).map(({ script }) => script);
  const has = (test: (statement: Statement) => boolean) => scripts.some(({ statements }) => statements.some(test));
  const shortIfs = !has((it) => it.kind === "endif" || (it.kind === "broken" && it.keyword === "ENDIF"));
  if (chosen) return { dialect: chosen, shortIfs };
  if (has(({ kind }) => BLOCK_ENDS.has(kind))) return { dialect: "1.3", shortIfs };

  let sign: Span | undefined;
  for (const script of scripts) sign ??= script.statements.find(isEarly)?.span ?? script.firstEarlyComment;
  if (sign && has(({ kind }) => LATER.has(kind))) {
    const message =
      "this early form makes the whole story early, so DISPLAY, TAB, PAGEPAUSE 0 and CLEAR act as they did";
    report.warn("early-dialect", message, sign, "set the dialect, or write this in today's form");
  }
  return { dialect: sign ? "early" : "1.3", shortIfs };
}

function isEarly(statement: Statement): boolean {
  return statement.early === true ||
    (statement.kind === "if" && statement.jumps && testsBareNumber(statement.condition));
}

export function testsBareNumber(condition: Formula): boolean {
  return condition.kind === "compare" && condition.left.kind === "number";
}
