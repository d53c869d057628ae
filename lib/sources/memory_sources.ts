import type { SourceFile, Sources } from "./sources.ts";

function tidy(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

/** A project that exists only as a table of paths and contents. */
export function memorySources(contents: Record<string, string | Uint8Array>): Sources {
  const files = new Map<string, SourceFile>();
  for (const [path, content] of Object.entries(contents)) {
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    files.set(tidy(path).toLowerCase(), { path: tidy(path), bytes });
  }
  return {
    read: (path) => files.get(tidy(path).toLowerCase()),
    list(folder) {
      const prefix = tidy(folder) === "" ? "" : `${tidy(folder).toLowerCase()}/`;
      const below = [...files].filter(([key]) => key.startsWith(prefix));
      if (below.length === 0) return undefined;
      return below.map(([, file]) => file.path.slice(prefix.length)).filter((name) => !name.includes("/")).sort();
    },
  };
}
