// A checked story: what the language hands to the code generator and to the analyses. Includes are in place, names are
// resolved, constants are worked out, and every block is lowered to labels and branches, so that no later phase needs
// to know the syntax.
import type { Span } from "../diagnostics/mod.ts";

/** Which generation's behaviour holds, where one form has had several meanings. */
export type Dialect = "early" | "1.3" | "1.7";

/** `larger` is the language's MIN, and `smaller` its MAX. */
export type Operator = "+" | "-" | "&" | "|" | "<<" | ">>" | "*" | "/" | "%" | "larger" | "smaller";

/** RANDOM has two arguments, both numbers, INKEY one, GETATTR two, the rest none. READ gives the next DATA byte. */
export type FunctionName =
  | "RANDOM"
  | "INKEY"
  | "GETATTR"
  | "ISDISK"
  | "XPOS"
  | "YPOS"
  | "KEMPSTON"
  | "OPTIONSEL"
  | "OPTIONVAL"
  | "NUMOPTIONS"
  | "SAVERESULT"
  | "DATAEND"
  | "READ";

/** Somewhere that holds a byte. */
export type Place =
  | { kind: "variable"; index: number }
  | { kind: "indirect"; address: Expression }
  | { kind: "element"; array: string; index: Expression };

/** A byte worked out at run time. */
export type Expression =
  | Place
  | { kind: "number"; value: number }
  | { kind: "complement"; operand: Expression }
  | { kind: "binary"; operator: Operator; left: Expression; right: Expression }
  | { kind: "function"; name: FunctionName; args: Expression[] }
  | { kind: "native"; routine: string };

export type Comparison = "=" | "<>" | "<" | ">" | "<=" | ">=";

export type Condition =
  | { kind: "compare"; comparison: Comparison; left: Expression; right: Expression }
  | { kind: "and" | "or"; left: Condition; right: Condition }
  | { kind: "not"; operand: Condition };

/**
 * A command's arguments are bytes in the order written, with defaults filled in. A 16-bit value is two numbers, low
 * byte first: the only argument of WAIT, PAUSE and TYPERATE, and RESTORE's offset into the DATA. A variable named by
 * RAMSAVE, RAMLOAD or SAVE is its number. WINDOW's and CHARSET's constants are already taken mod 8.
 */
export type CommandName =
  | "PRINT"
  | "CHAR"
  | "AT"
  | "REPCHAR"
  | "TAB"
  | "NEWLINE"
  | "BACKSPACE"
  | "INK"
  | "PAPER"
  | "BORDER"
  | "BRIGHT"
  | "FLASH"
  | "CLEAR"
  | "CENTER"
  | "WAITKEY"
  | "CLEAROPTIONS"
  | "MARGINS"
  | "FADEOUT"
  | "PAGEPAUSE"
  | "WINDOW"
  | "CHARSET"
  | "WAIT"
  | "PAUSE"
  | "TYPERATE"
  | "MENUCONFIG"
  | "PICTURE"
  | "DISPLAY"
  | "BLIT"
  | "FILLATTR"
  | "PUTATTR"
  | "SFX"
  | "TRACK"
  | "PLAY"
  | "LOOP"
  | "RANDOMIZE"
  | "RAMSAVE"
  | "RAMLOAD"
  | "SAVE"
  | "LOAD"
  | "MENUKEY"
  | "MENUJOY"
  | "RESTORE";

export interface Jump {
  label: string;
  /** GOSUB rather than GOTO. */
  call: boolean;
}

export type Action =
  /** One fragment, never empty. Its glyph codes are 1 to 255, and 13 is a newline. */
  | { kind: "text"; text: string; codes: Uint8Array }
  /** Labels that lowering made have names that start with `.`, which an author's cannot. */
  | { kind: "label"; name: string }
  | ({ kind: "jump" } & Jump)
  | { kind: "branch"; condition: Condition; when: boolean; label: string }
  | { kind: "return" | "end" }
  /** The value is worked out before the place. With an operator this is `+=` or `-=`, and the place is found once. */
  | { kind: "assign"; place: Place; value: Expression; operator?: "+" | "-" }
  /** Both are read, then `first` is written, and only then is the place of `second` found again. */
  | { kind: "swap"; first: Place; second: Place }
  | { kind: "command"; name: CommandName; args: Expression[] }
  | { kind: "call"; routine: string }
  | ({ kind: "option"; value?: Expression } & Jump)
  | { kind: "choose"; timeout?: { frames: number } & Jump; onChange?: string };

/** `implied` marks what the author did not write as such: the jump at an ELSE or a WEND, a NEXT's step and test. */
export type Step = Action & { span: Span; implied?: boolean };

export interface NativeBlock {
  name: string;
  /** Assembly text. Its first line is line `firstLine` of `file`. */
  source: string;
  file: string;
  firstLine: number;
  /** The labels that are routines. With none, the block is one routine of its own name, entered at its first byte. */
  exports: string[];
  uses: string[];
  span: Span;
}

export interface Story {
  dialect: Dialect;
  /** Running past the last step ends the game. */
  steps: Step[];
  arrays: { name: string; values: Uint8Array; span: Span }[];
  variables: { name: string; index: number; span: Span }[];
  data: Uint8Array;
  natives: NativeBlock[];
  /** The glyph codes lent to characters that have none of their own. */
  lentCodes: Map<number, string>;
}
