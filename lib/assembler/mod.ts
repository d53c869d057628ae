import { error } from "../diagnostics/mod.ts";
import { Fault } from "./fault.ts";
import { Job, tooLong } from "./job.ts";
import { LIMITS } from "./limits.ts";
import type { Assembly, AssemblyOptions } from "./options.ts";
import { Pass } from "./pass.ts";
import { SourceFile } from "./source_file.ts";

export type { Assembly, AssemblyOptions };

/** Assembles Z80 source in SjASMPlus's dialect. A mistake in the source is never thrown: it is a diagnostic. */
export function assemble(source: string, options: AssemblyOptions): Assembly {
  const job = new Job(options), line = options.firstLine ?? 1;
  let pass = new Pass(job, undefined);
  if (source.length > LIMITS.sourceLength) {
    const place = { file: options.file, line, column: 1, length: 1 };
    return { ...resultOf(pass), diagnostics: [error(tooLong(options.file).message, place)] };
  }
  const file = new SourceFile(options.file, source, line, options.indentedLabels ?? false);
  pass.assemble(file);
  while (pass.unsettled && pass.number < LIMITS.passes) {
    pass = new Pass(job, pass);
    pass.assemble(file);
  }
  if (pass.unsettled) {
    pass.errors.add(new Fault("this depends on a label that it moves, and the addresses never settle"), pass.unsettled);
  }
  return resultOf(pass);
}

function resultOf({ number: passes, output, symbols, sizes, errors }: Pass): Assembly {
  return {
    ...output.finish(),
    symbols: symbols.export(),
    labels: symbols.labels,
    sizes,
    passes,
    diagnostics: errors.sorted(),
  };
}
