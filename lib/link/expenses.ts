import type { Expense } from "./game.ts";
import type { Interpreter } from "./interpreter.ts";
import { PICTURE_BUFFER_SIZE } from "./memory.ts";

/** The first pattern that matches an assembly file names its feature. */
const FEATURES: [RegExp, string][] = [
  [/^(dictionary|unpack)/, "dictionary and unpacker"],
  [/^music/, "music player"],
  [/^picture\/|assets/, "pictures and other assets"],
  [/options|menu\.asm/, "menus"],
  [/^input\//, "keys and waits"],
  [/attributes|colours/, "colours"],
  [/^screen\//, "printing and windows"],
  [/saves/, "saving"],
  [/^storage\//, "banks and disk"],
  [/errors/, "error screens"],
  [/^(vm\/|opcodes)/, "logic"],
  [/^workspace/, "tables for options, GOSUB and saving"],
  [/./, "variables, stack and interrupts"],
];

export function interpreterExpenses(interpreter: Interpreter): Expense[] {
  const { settings } = interpreter, totals = new Map<string, number>();
  const add = (name: string, bytes: number) => totals.set(name, (totals.get(name) ?? 0) + bytes);
  for (const [file, bytes] of interpreter.assembly.sizes) {
    add(FEATURES.find(([pattern]) => pattern.test(file))![1], bytes);
  }
  const font = 9 * (settings.LAST_GLYPH! + 1) - 8 * settings.FIRST_GLYPH!;
  add("font", font);
  add(FEATURES.at(-1)![1], -font);
  if (settings.USES_BUFFER) add("picture buffer", PICTURE_BUFFER_SIZE);
  return [...totals].filter(([, bytes]) => bytes > 0).map(([name, bytes]) => ({ group: "interpreter", name, bytes }));
}
