import { inRange, knownNumber, lowerByte, lowerValue, number, variableIndex } from "./expressions.ts";
import type { Scope } from "./scope.ts";
import type { Action, CommandName, Expression } from "./story.ts";
import type { Formula, StatementOf } from "./syntax.ts";

export function lowerCommand(scope: Scope, statement: StatementOf<"command">): Action {
  const name = statement.name as CommandName;
  return { kind: "command", name, args: lowerArguments(scope, name, statement.args) };
}

export function wordArguments(value: number): Expression[] {
  return [number(value & 255), number(value >> 8)];
}

function lowerArguments(scope: Scope, name: CommandName, args: Formula[]): Expression[] {
  const byte = (formula: Formula) => lowerByte(scope, formula);
  const byteOr = (formula: Formula | undefined, fallback: number) => formula ? byte(formula) : number(fallback);
  const range = ([first, count]: Formula[]) => {
    return [number(first ? variableIndex(scope, first, "address") ?? 0 : 0), byteOr(count, 0)];
  };
  const limited = (what: string, most: number | undefined, modulus = 256n) => {
    const value = lowerValue(scope, args[0]!);
    if (typeof value !== "bigint") return value.kind === "number" ? number(value.value % Number(modulus)) : value;
    return number(Number((inRange(scope, value, args[0]!.span, what, most) ?? 0n) % modulus));
  };

  switch (name) {
    case "WAIT":
    case "PAUSE":
    case "TYPERATE":
      return wordArguments(knownNumber(scope, args[0]!, `${name}'s time`, 65535) ?? 0);
    case "WINDOW":
    case "CHARSET":
      return [limited(`${name}'s number`, undefined, 8n)];
    case "MENUKEY":
      return [limited("MENUKEY's action", 4), byte(args[1]!)];
    case "MENUJOY":
      return [limited("MENUJOY's layout", 3)];
    case "NEWLINE":
    case "BACKSPACE":
      return [byteOr(args[0], 1)];
    case "MENUCONFIG":
      return [byte(args[0]!), byte(args[1]!), byteOr(args[2], 0), byteOr(args[3], 1)];
    case "PUTATTR":
      return args.length === 4 ? args.map(byte) : [byte(args[0]!), number(255), ...args.slice(1).map(byte)];
    case "RAMSAVE":
    case "RAMLOAD":
      return range(args);
    case "SAVE":
      return [byte(args[0]!), ...range(args.slice(1))];
    default:
      return args.map(byte);
  }
}
