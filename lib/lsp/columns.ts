// The compiler reads a file with its accents composed and no byte order mark, while an editor counts what is there.

export class Columns {
  /** Left out where the two readings are the same, as they nearly always are. */
  readonly #lines?: string[];

  constructor(editorText: string) {
    if (asCompiled(editorText) !== editorText) this.#lines = editorText.split(/\r\n?|\n/);
  }

  /** Lines and offsets count from 0. */
  toEditor(line: number, offset: number): number {
    return this.#convert(line, offset, "compiled", "editor");
  }

  toCompiler(line: number, offset: number): number {
    return this.#convert(line, offset, "editor", "compiled");
  }

  #convert(line: number, offset: number, from: "editor" | "compiled", to: "editor" | "compiled"): number {
    const passed = { editor: 0, compiled: 0 };
    for (const [letter] of this.#lines?.[line]?.matchAll(/\P{M}\p{M}*|\p{M}+/gu) ?? []) {
      const lengths = { editor: letter.length, compiled: asCompiled(letter).length };
      if (passed[from] + lengths[from] > offset) break;
      passed.editor += lengths.editor;
      passed.compiled += lengths.compiled;
    }
    return passed[to] + offset - passed[from];
  }
}

function asCompiled(text: string): string {
  return text.replace(/^\ufeff+/gm, "").normalize("NFC");
}
