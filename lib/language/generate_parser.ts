import peggy from "peggy";
import grammar from "./cyd.peggy" with { type: "text" };

export function generateParser(): string {
  return peggy.generate(grammar, { output: "source", format: "es", grammarSource: "cyd.peggy" });
}

if (import.meta.main) await Deno.writeTextFile(new URL("parser.generated.js", import.meta.url), generateParser());
