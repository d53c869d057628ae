// @std/path asks `process` which system this is, and that starts Deno's whole Node layer: a sixth of a small build's
// time. Its POSIX half asks nothing.
import { basename as posixBasename } from "@std/path/posix/basename";
import { dirname as posixDirname } from "@std/path/posix/dirname";
import { extname as posixExtname } from "@std/path/posix/extname";
import { join as posixJoin } from "@std/path/posix/join";
import { relative as posixRelative } from "@std/path/posix/relative";
import { resolve as posixResolve } from "@std/path/posix/resolve";

export const { basename, dirname, extname, join, relative, resolve } = Deno.build.os === "windows"
  ? await import("@std/path")
  : {
    basename: posixBasename,
    dirname: posixDirname,
    extname: posixExtname,
    join: posixJoin,
    relative: posixRelative,
    resolve: posixResolve,
  };
