import type { Encoding } from "./encoding.ts";
import { encodeFake } from "./fake_instructions.ts";
import { FatalFault, Fault, quote } from "./fault.ts";
import { encodeInstruction, isMnemonic } from "./instructions.ts";
import { LIMITS } from "./limits.ts";
import { parseOperand, splitOperands } from "./operands.ts";
import type { AssemblyOptions } from "./options.ts";
import { SourceFile } from "./source_file.ts";

/** What the passes of one assembly share: the files read, the instructions encoded and the work done. */
export class Job {
  private readonly sources = new Map<string, SourceFile>();
  private readonly binaries = new Map<string, Uint8Array>();
  private readonly encodings = new Map<string, Map<string, Encoding>>();
  private work = 0;

  constructor(readonly options: AssemblyOptions) {}

  charge(work: number): void {
    this.work += work;
    if (this.work > LIMITS.work) throw new FatalFault("the source expands too far, through its repeats or macros");
  }

  source(path: string, from: SourceFile): SourceFile {
    return remembered(this.sources, path, from, () => {
      const found = this.options.include?.(path, from.path);
      if (!found) return undefined;
      if (found.text.length > LIMITS.sourceLength) throw tooLong(path);
      this.charge(found.text.length);
      return new SourceFile(found.path, found.text, 1, this.options.indentedLabels ?? false);
    });
  }

  binary(path: string, from: SourceFile): Uint8Array {
    return remembered(this.binaries, path, from, () => this.options.includeBytes?.(path, from.path));
  }

  /** Most instructions recur, so each spelling is encoded once. */
  knownEncoding(mnemonic: string, operands: string): Encoding | undefined {
    return this.encodings.get(mnemonic)?.get(operands);
  }

  /** Undefined if there is no such mnemonic. */
  encoding(mnemonic: string, operands: string): Encoding | undefined {
    let encoding = this.knownEncoding(mnemonic, operands);
    if (encoding || !isMnemonic(mnemonic)) return encoding;
    const parsed = splitOperands(operands).map(parseOperand);
    encoding = encodeInstruction(mnemonic, parsed) ?? encodeFake(mnemonic, parsed);
    if (!encoding && operands === "") throw new Fault(`${mnemonic.toUpperCase()} needs an operand`);
    if (!encoding) throw new Fault(`the Z80 has no instruction ${quote(`${mnemonic} ${operands}`)}`, operands);
    const forms = this.encodings.get(mnemonic);
    if (forms) forms.set(operands, encoding);
    else this.encodings.set(mnemonic, new Map([[operands, encoding]]));
    return encoding;
  }
}

export function tooLong(path: string): Fault {
  return new FatalFault(`${quote(path)} is longer than ${LIMITS.sourceLength} characters`, path);
}

function remembered<T>(cache: Map<string, T>, path: string, from: SourceFile, read: () => T | undefined): T {
  const key = `${from.path}\n${path}`;
  const content = cache.get(key) ?? read();
  if (content === undefined) throw new FatalFault(`cannot find the file ${quote(path)}`, path);
  cache.set(key, content);
  return content;
}
