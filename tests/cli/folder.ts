import { dirname, join } from "@std/path";

export type Contents = Record<string, string | Uint8Array>;

/** A temporary folder of files, for `using`. Its path has a space and an accent, as authors' paths do. */
export class Folder {
  readonly root = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "cyd año " }));

  constructor(contents: Contents = {}) {
    this.write(contents);
  }

  path(name: string): string {
    return join(this.root, name);
  }

  /** A name that ends in `/` is an empty folder. */
  write(contents: Contents): void {
    for (const [name, content] of Object.entries(contents)) {
      Deno.mkdirSync(name.endsWith("/") ? this.path(name) : dirname(this.path(name)), { recursive: true });
      if (name.endsWith("/")) continue;
      Deno.writeFileSync(this.path(name), typeof content === "string" ? new TextEncoder().encode(content) : content);
    }
  }

  bytes(name: string): Uint8Array {
    return Deno.readFileSync(this.path(name));
  }

  text(name: string): string {
    return Deno.readTextFileSync(this.path(name));
  }

  list(name = "."): string[] {
    return Array.from(Deno.readDirSync(this.path(name)), (entry) => entry.name).sort();
  }

  remove(name: string): void {
    Deno.removeSync(this.path(name), { recursive: true });
  }

  [Symbol.dispose](): void {
    this.remove(".");
  }
}

/** A screen of stripes, white on black. It is not its own mirror image unless `pattern` is. */
export function stripes(pattern = 0x0f): Uint8Array {
  return new Uint8Array(6912).fill(pattern).fill(0x07, 6144);
}

export function utf16(text: string, order: "le" | "be" = "le"): Uint8Array {
  const bytes = new Uint8Array(text.length * 2);
  const view = new DataView(bytes.buffer);
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), order === "le");
  return bytes;
}

/** Each character's code as one byte. */
export function rawBytes(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}
