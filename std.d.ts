// The npm build of Deno's standard library has no types. These are the parts that cyd uses, as JSR declares them.

declare module "@std/path/posix/basename" {
  export function basename(path: string, suffix?: string): string;
}
declare module "@std/path/posix/dirname" {
  export function dirname(path: string): string;
}
declare module "@std/path/posix/extname" {
  export function extname(path: string): string;
}
declare module "@std/path/posix/join" {
  export function join(...paths: string[]): string;
}
declare module "@std/path/posix/relative" {
  export function relative(from: string, to: string): string;
}
declare module "@std/path/posix/resolve" {
  export function resolve(...paths: string[]): string;
}
declare module "@std/path" {
  export * from "@std/path/posix/basename";
  export * from "@std/path/posix/dirname";
  export * from "@std/path/posix/extname";
  export * from "@std/path/posix/join";
  export * from "@std/path/posix/relative";
  export * from "@std/path/posix/resolve";
  export function fromFileUrl(url: string | URL): string;
  export function toFileUrl(path: string): URL;
}
declare module "@std/cli" {
  export function parseArgs(
    args: string[],
    options?: { string?: string[]; boolean?: string[]; default?: Record<string, unknown> },
  ): { _: (string | number)[]; [flag: string]: unknown };
}
declare module "@std/fs" {
  export function copySync(from: string | URL, to: string | URL, options?: { overwrite?: boolean }): void;
  export function emptyDirSync(folder: string | URL): void;
  export function ensureDirSync(folder: string | URL): void;
  export function existsSync(path: string | URL): boolean;
  export function walkSync(
    root: string | URL,
    options?: { includeDirs?: boolean; exts?: string[]; skip?: RegExp[] },
  ): IterableIterator<Deno.DirEntry & { path: string }>;
}
declare module "@std/assert" {
  type ErrorClass<E> = abstract new (...args: never[]) => E;
  export function assert(condition: unknown, message?: string): asserts condition;
  export function assertEquals<T>(actual: T, expected: T, message?: string): void;
  export function assertNotEquals<T>(actual: T, expected: T, message?: string): void;
  export function assertMatch(actual: string, expected: RegExp, message?: string): void;
  export function assertStringIncludes(actual: string, expected: string, message?: string): void;
  export function assertThrows<E = unknown>(work: () => unknown, kind?: ErrorClass<E>, includes?: string): E;
}
