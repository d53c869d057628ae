import { serve } from "../lsp/mod.ts";
import { defineCommand } from "./command.ts";

export const command = defineCommand({
  operands: "",
  operandCount: [0, 0],
  about: "Runs the language server on standard input and output. An editor starts it.",
  // Editors add these of their own accord.
  flags: { stdio: { names: ["--stdio"] }, clientProcessId: { names: ["--clientProcessId"], value: "N" } },
  run() {
    serve();
    return new Promise<number>(() => {});
  },
});
