// The one table of opcodes. Each game numbers only those that it uses, and the interpreter's dispatch page and USES_
// symbols are written from the same lists, so the two cannot disagree.

/** Operations that the interpreter jumps straight to. Each is `op_NAME` in z80src/vm. */
// deno-fmt-ignore
const QUICK_OPERATIONS = [
  "jump", "jump_near", "gosub", "return",
  "push", "pop", "load_number", "push_number", "load_variable", "push_variable", "load_indirect",
  "set", "store", "store_indirect", "increment", "increase", "decrease",
  "load_element", "load_element_at", "push_element_at", "store_element", "store_element_at",
  "add", "add_number", "add_variable", "subtract", "subtract_number", "subtract_pushed",
  "and", "and_number", "or", "or_number", "complement", "shift_left", "shift_right",
  "if_equal", "if_unequal", "if_less", "if_not_less",
  "if_variable_equal", "if_variable_unequal", "if_variable_less", "if_variable_not_less",
  "if_pushed_equal", "if_pushed_unequal", "if_pushed_less", "if_pushed_not_less",
  "if_pushed_greater", "if_pushed_not_greater",
] as const;

/** Routines that `run_command` calls, each as `command_NAME`. The later in the list, the sooner it is reached. */
// deno-fmt-ignore
const COMMANDS = [
  "end", "save", "load", "ramsave", "ramload", "saveresult", "track", "play", "loop", "sfx", "picture", "display",
  "fadeout", "wait", "pause", "waitkey", "pagepause", "typerate", "randomize", "menukey", "menujoy", "menuconfig",
  "choose", "choose_timed", "choose_changed", "choose_again", "clearoptions", "numoptions", "optionsel", "optionval",
  "option", "option_call", "valued_option", "valued_option_call", "long_word", "word_piece", "clear", "margins",
  "center", "charset", "window", "border", "flash", "bright", "paper", "ink", "backspace", "newline", "tab", "repchar",
  "inkey", "kempston", "restore", "dataend", "read", "remember", "recall", "truth", "xpos", "ypos", "random", "call",
  "larger", "smaller", "multiply", "divide", "remainder", "fillattr", "putattr", "getattr", "blit", "at", "print",
  "char", "text",
] as const;

export type QuickOperation = typeof QUICK_OPERATIONS[number];
export type Command = typeof COMMANDS[number];

/** A command's form says where its arguments are: a count of bytes in the story, or one of these (see dispatch.asm). */
export const IN_VARIABLE = 0x40;
export const COMPUTED = 0x80;

export type Opcode = QuickOperation | `${Command}/${number}`;

const JUMP_SIZE = 3;

export function commandOpcode(command: Command, form = 0): Opcode {
  return `${command}/${form}`;
}

/** The opcodes of one game, in the order of its dispatch page. */
export class OpcodeTable {
  readonly #commands: { command: Command; form: number }[] = [];
  readonly #quick: QuickOperation[];
  readonly #offsets = new Map<Opcode, number>();
  /** The bytes of the dispatch page, which has room for 256. */
  readonly size: number;

  constructor(used: ReadonlySet<Opcode>) {
    for (const opcode of used) {
      const [command, form] = opcode.split("/");
      if (form !== undefined) this.#commands.push({ command: command as Command, form: Number(form) });
    }
    this.#commands.sort((a, b) => COMMANDS.indexOf(a.command) - COMMANDS.indexOf(b.command) || a.form - b.form);
    this.#commands.forEach(({ command, form }, offset) => this.#offsets.set(commandOpcode(command, form), offset));
    this.#quick = QUICK_OPERATIONS.filter((operation) => used.has(operation));
    const firstJump = this.#commands.length + JUMP_SIZE;
    this.#quick.forEach((operation, index) => this.#offsets.set(operation, firstJump + JUMP_SIZE * index));
    this.size = firstJump + JUMP_SIZE * this.#quick.length;
  }

  /** An opcode's distance from the label `dispatch`. */
  offsetOf(opcode: Opcode): number {
    return this.#offsets.get(opcode)!;
  }

  uses(command: Command): boolean {
    return this.#commands.some((entry) => entry.command === command);
  }

  symbols(): Record<string, number> {
    const symbols: Record<string, number> = {
      DISPATCH_SIZE: this.size,
      USES_COMPUTED_ARGUMENTS: Number(this.#commands.some(({ form }) => form >= COMPUTED)),
      USES_VARIABLE_ARGUMENTS: Number(this.#commands.some(({ form }) => form === IN_VARIABLE)),
    };
    for (const name of [...QUICK_OPERATIONS, ...COMMANDS]) symbols[`USES_${name.toUpperCase()}`] = 0;
    for (const name of this.#quick) symbols[`USES_${name.toUpperCase()}`] = 1;
    for (const { command } of this.#commands) symbols[`USES_${command.toUpperCase()}`] = 1;
    return symbols;
  }

  assembly(): string {
    return [
      "dispatch:",
      `    DS ${this.#commands.length}`,
      "dispatch_jumps:",
      "    jp run_command",
      ...this.#quick.map((operation) => `    jp op_${operation}`),
      "commands:",
      ...this.#commands.map(({ command, form }) => `    DB ${form}\n    DW command_${command}`),
    ].join("\n");
  }
}
