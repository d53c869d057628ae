import { attempt } from "./file_errors.ts";
import { basename, join } from "./paths.ts";
import type { Project } from "./project.ts";
import { writeAtomically } from "./write.ts";

const STAMP = /^\d{4}-\d\d-\d\d_\d\d-\d\d-\d\d\.cyd$/;

function localStamp(time: Date): string {
  const shifted = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 19).replace("T", "_").replaceAll(":", "-");
}

/** Copies the main script, as it was built, to BACKUP, and deletes this game's oldest copies. Gives the new path. */
export function backUp({ sources, settings, options }: Project, time = new Date()): string {
  const folder = sources.locate("BACKUP");
  const prefix = `${basename(settings.main).replace(/\.cyd$/i, "")}_`;
  const newest = `${prefix}${localStamp(time)}.cyd`;
  writeAtomically({ path: join(folder, newest), content: sources.read(settings.main)!.bytes });

  if (options.backupMaxFiles) {
    const older = Array.from(Deno.readDirSync(folder), ({ name }) => name)
      .filter((name) => name !== newest && name.startsWith(prefix) && STAMP.test(name.slice(prefix.length)));
    for (const name of older.sort().reverse().slice(options.backupMaxFiles - 1)) {
      attempt(() => Deno.removeSync(join(folder, name)));
    }
  }
  return join(folder, newest);
}
