import { assertEquals, assertThrows } from "@std/assert";
import { type Flags, parseFlags, UsageError } from "./mod.ts";

const TABLE = {
  images: { names: ["-img", "--images-path"], value: "DIR" },
  lines: { names: ["-il", "--image-lines"], value: "N", range: [1, 192] },
  least: { names: ["-l"], value: "N", range: [0, Infinity] },
  target: { names: ["--target"], value: "T", choices: ["48k", "plus3"], repeats: true },
  silenced: { names: ["--no-warn-"], value: "CODE", choices: ["unused", "unreachable", "shared-vars"], repeats: true },
  disk: { names: ["-720"] },
  slice: { names: ["-S"] },
  verbose: { names: ["-v", "--verbose"] },
} as const satisfies Flags;

const parse = (line: string) => parseFlags(line.split(" "), TABLE);

Deno.test("flags are read in every form", () => {
  assertEquals(parse("a -img b c -720"), { flags: { images: "b", disk: true }, operands: ["a", "c"] });
  assertEquals(parse("--images-path=a=b -il=8").flags, { images: "a=b", lines: 8 });
  assertEquals(parse("--images x --image-l 9 --verb").flags, { images: "x", lines: 9, verbose: true });
  assertEquals(parse("-l3 -vvS").flags, { least: 3, verbose: true, slice: true });
  assertEquals(parse("-il 1 -il 2 --target 48K --target=plus3").flags, { lines: 2, target: ["48k", "plus3"] });
  assertEquals(parse("--no-warn-unused --no-warn-shared-vars").flags, { silenced: ["unused", "shared-vars"] });
  assertEquals(parse("--no-warn-shared").flags, { silenced: ["shared-vars"] });
  assertEquals(parse("- -- -v"), { flags: {}, operands: ["-", "-v"] });
});

Deno.test("a wrong flag is named, with the cause", () => {
  const refused = (line: string, message: string) => assertThrows(() => parse(line), UsageError, message);
  refused("--image 3", "--image could be --images-path or --image-lines");
  refused("--colour=red", "there is no flag --colour");
  refused("--no-warn-unsued", "there is no flag --no-warn-unsued: did you mean --no-warn-unused?");
  refused("--no-warn-un", "could be --no-warn-unused or --no-warn-unreachable");
  refused("--no-warn-unused=no", "takes no value");
  refused("-vx", "there is no flag -vx");
  refused("-img", "-img needs a value");
  refused("-img -720", "-img needs a value");
  refused("-il 1.5", "-il takes a whole number, not '1.5'");
  refused("-il -1", "-il must be from 1 to 192, not -1");
  refused("--target 16k", "--target must be 48k or plus3, not '16k'");
  refused("--verbose=yes", "--verbose takes no value");
});
