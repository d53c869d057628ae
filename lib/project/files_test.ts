import { assert, assertEquals, assertThrows } from "@std/assert";
import { Folder, rawBytes } from "../../tests/cli/folder.ts";
import { InputError } from "../diagnostics/mod.ts";
import { backUp } from "./backup.ts";
import { diskCache } from "./disk_cache.ts";
import { DiskSources, openProject, writeAtomically } from "./mod.ts";

Deno.test("a file is found in any case, accent form and slash, under its own spelling", () => {
  const stored = "Capítulos/Uno.CYD".normalize("NFD");
  using folder = new Folder({ [stored]: "x" });
  const sources = new DiskSources(folder.root);
  for (const path of ["capítulos\\uno.cyd", "./CAPÍTULOS/../capítulos/UNO.cyd", folder.path("capítulos/uno.cyd")]) {
    assertEquals(sources.read(path), { path: stored, bytes: rawBytes("x") });
  }
  assertEquals(
    [sources.read("capítulos"), sources.read("no/such.cyd"), sources.list("none")],
    Array(3).fill(undefined),
  );
});

Deno.test("of two names that differ in case, the exact one is taken, and a guess is refused", () => {
  using folder = new Folder({ "a.cyd": "lower", "A.CYD": "upper" });
  if (folder.list().length === 1) return; // This disk cannot hold both.
  const sources = new DiskSources(folder.root);
  assertEquals(sources.read("A.CYD")?.bytes, rawBytes("upper"));
  assertThrows(() => sources.read("A.cyd"), InputError, "A.CYD or a.cyd");
});

Deno.test("a listing has no stray files and no folders", () => {
  const strays = ["Thumbs.db", "._000.scr", "000.scr~", "#a.cyd#", "~$a.cyd", "001.scr/"];
  using folder = new Folder(Object.fromEntries(["b.cyd", "000.scr", ...strays].map((name) => [name, ""])));
  assertEquals(new DiskSources(folder.root).list("."), ["000.scr", "b.cyd"]);
});

Deno.test("a huge file or a device is refused unread", () => {
  using folder = new Folder({ "big.cyd": "" });
  Deno.truncateSync(folder.path("big.cyd"), 65 * 2 ** 20);
  const sources = new DiskSources(folder.root);
  assertThrows(() => sources.read("big.cyd"), InputError, "over 64 MB");
  assertThrows(() => sources.read("/dev/zero"), InputError, "not an ordinary file");
});

Deno.test("if one of several files cannot be written, none changes and nothing is left behind", () => {
  using folder = new Folder({ "game.tap": "old", "game.map/": "" });
  const files = ["game.tap", "game.map"].map((name) => ({ path: folder.path(name), content: "new" }));
  assertThrows(() => writeAtomically(...files), InputError, "it is a folder");
  assertEquals([folder.list(), folder.text("game.tap")], [["game.map", "game.tap"], "old"]);
});

Deno.test("an output that is a link stays one", () => {
  using folder = new Folder({ "card/game.tap": "old" });
  Deno.symlinkSync(folder.path("card/game.tap"), folder.path("game.tap"));
  writeAtomically({ path: folder.path("game.tap"), content: "new" });
  assertEquals(folder.text("card/game.tap"), "new");
});

Deno.test("the cache outlives its process, and misses rather than give damaged bytes", () => {
  using folder = new Folder();
  diskCache(folder.root).store("key", rawBytes("value"));
  assertEquals(diskCache(folder.root).load("key"), rawBytes("value"));
  const sound = folder.bytes("key.cache");
  folder.write({ "other.cache": sound });
  assertEquals(diskCache(folder.root).load("other"), undefined);
  for (let at = 0; at < sound.length; at++) {
    for (const damaged of [sound.slice(0, at), sound.with(at, sound[at]! ^ 1)]) {
      folder.write({ "key.cache": damaged });
      assertEquals(diskCache(folder.root).load("key"), undefined);
    }
  }
});

Deno.test("the cache stays within its limit, dropping what was used least lately", () => {
  using folder = new Folder({ "notes.txt": "mine" });
  const cache = diskCache(folder.root, undefined, 40_000);
  cache.store("favourite", new Uint8Array(5000));
  for (let entry = 0; entry < 30; entry++) {
    cache.store(`entry${entry}`, new Uint8Array(5000));
    Deno.utimeSync(folder.path(`entry${entry}.cache`), entry, entry);
    assert(cache.load("favourite") && folder.list().length <= 9);
  }
  assertEquals([cache.load("entry0"), folder.text("notes.txt")], [undefined, "mine"]);
});

Deno.test("a cache that cannot be written is no error", () => {
  using folder = new Folder({ OUTPUT: "a file" });
  const cache = diskCache(folder.path("OUTPUT/cyd_cache"));
  cache.store("key", rawBytes("value"));
  assertEquals(cache.load("key"), undefined);
});

Deno.test("backups are dated in local time, and only this game's are rotated", () => {
  const others = ["game_2_2001-01-01_00-00-00.cyd", "game_notes.cyd"];
  const own = ["game_2001-01-01_00-00-00.cyd", "game_2002-01-01_00-00-00.cyd"];
  using folder = new Folder({ "game.cyd": "Now", "make_adv.sh": "BACKUP_MAX_FILES=2" });
  for (const name of [...others, ...own]) folder.write({ [`BACKUP/${name}`]: "" });
  backUp(openProject(folder.root), new Date(2024, 1, 3, 4, 5, 6));
  assertEquals(folder.list("BACKUP"), [own[1], "game_2024-02-03_04-05-06.cyd", ...others]);
  assertEquals(folder.text("BACKUP/game_2024-02-03_04-05-06.cyd"), "Now");
});
