// The editor's unsaved texts, laid over the files on disk.
import { fileURLToPath, pathToFileURL } from "node:url";
import { attempt, DiskSources } from "../project/mod.ts";
import type { SourceFile } from "../sources/mod.ts";

/** By location: an absolute path, or the URI of a text that has never been saved. */
export type Buffers = ReadonlyMap<string, { uri: string; text: string }>;

export function locationOf(uri: string): string {
  return attempt(() => fileURLToPath(uri)) ?? uri;
}

/** Editors spell one URI in several ways, so an open file keeps its editor's. */
export function uriOf(location: string, buffers: Buffers): string {
  return buffers.get(location)?.uri ?? pathToFileURL(location).href;
}

export class BufferedSources extends DiskSources {
  constructor(root: string, private readonly buffers: Buffers) {
    super(root);
  }

  override read(path: string): SourceFile | undefined {
    const location = this.locate(path), buffer = this.buffers.get(location);
    return buffer ? { path: this.shown(location), bytes: new TextEncoder().encode(buffer.text) } : super.read(path);
  }
}
