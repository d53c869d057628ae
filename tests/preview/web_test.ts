import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { Playthrough } from "../../lib/play/mod.ts";
import { readPage } from "../../lib/preview/control/page_text.ts";
import { powerOn } from "../../lib/preview/control/power_on.ts";
import { SavesError, type SaveSlots } from "../../lib/preview/control/save_slots.ts";
import { unpackGame } from "../../lib/preview/packed_game.ts";
import { buildProject } from "../../lib/project/build.ts";
import { type Contents, Folder } from "../cli/folder.ts";
import { CHECKOUT } from "../cli/run_cyd.ts";
import { build, shown, start } from "../harness.ts";
import { savesInMemory } from "./desk.ts";

const SLOTS = `[[PRINT ISDISK() : LOAD 7 : PRINT SAVERESULT() : PRINT @0
SET 0 TO 5 : SAVE 7 : SET 0 TO 6 : SAVE 8 : PRINT SAVERESULT() : WAITKEY]]`;

/** The game inside an export. */
async function exported(contents: Contents) {
  using folder = new Folder(contents);
  const { ok, diagnostics, games } = await buildProject({ root: folder.root, flags: { target: ["web"] } });
  assert(ok, JSON.stringify(diagnostics));
  const html = folder.text("OUTPUT/a_long_name.html");
  assert(html.length < 300_000 + games[0]!.game.file.length);
  return unpackGame(JSON.parse(/id="game">(.*?)<\/script>/.exec(html)![1]!).game);
}

function played(play: Playthrough, saves: SaveSlots): string {
  saves.serve(play.probe);
  play.settle();
  return shown(play).replace(/[\s▼]/g, "");
}

Deno.test("a story too large for the 128K is exported as a disk game, with the same saves and ISDISK", async () => {
  let noise = 1;
  const picture = () => Uint8Array.from({ length: 6912 }, () => (noise = noise * 48271 % 2147483647) >> 8);
  const pictures = Array.from({ length: 19 }, (_, number) => [`IMAGES/${`${number}`.padStart(3, "0")}.scr`, picture()]);
  const small = await exported({ "a_long_name.cyd": SLOTS });
  const large = await exported({ "a_long_name.cyd": `[[PICTURE @1]]${SLOTS}`, ...Object.fromEntries(pictures) });
  assertEquals([small.image.model, large.image.model], ["128k", "plus3"]);
  const saves = savesInMemory();
  assertEquals(played(powerOn(small, 0), saves), "1100");
  assertEquals(played(powerOn(large, 0), saves), "1050");
});

Deno.test("there is no wait for a loading screen", async () => {
  const play = powerOn(await build("Hello[[WAITKEY]]", { pauseSeconds: 30 }), 0);
  assertEquals(play.settle(10).kind, "confirm");
});

Deno.test("saves are exported and imported, and what cannot be read is refused and never written over", async () => {
  const game = await build(SLOTS), saves = savesInMemory(), other = savesInMemory();
  played(powerOn(game, 0), saves);
  assertEquals(other.import(saves.text), 2);
  assertEquals(played(powerOn(game, 0), other), "0050");

  const newer = saves.text.replace('"version":1', '"version":2');
  assertThrows(() => other.import(newer), SavesError, "newer player");
  assertThrows(() => other.import("null"), SavesError, "not a file of saved games");
  assertThrows(() => other.import(saves.text.replace('"7":', '"9":')), SavesError, "damaged");
  assertThrows(() => savesInMemory("tale").import(saves.text), SavesError, "another game");
  const behind = savesInMemory("story", newer), kept: boolean[] = [];
  behind.onSave = (isKept) => kept.push(isKept);
  played(powerOn(game, 0), behind);
  assertEquals([behind.shelf.read(), kept, behind.all.size], [newer, [false, false], 2]);
});

Deno.test("options side by side, and one that wraps, are told from each other and from the prose", async () => {
  const long = "Take the long road that winds on past the edge of the screen";
  const { paragraphs, options } = readPage(
    await start(`Which way?\n\n[[OPTION GOTO on]]West [[AT 16, 2 : OPTION GOTO on]]East\n[[OPTION GOTO on]]${long}

Choose well.[[CHOOSE\n#on]]`),
  );
  assertEquals(paragraphs, ["Which way?", "Choose well."]);
  assertEquals(options, [
    { text: "West", area: { left: 0, right: 16, top: 2, bottom: 3 } },
    { text: "East", area: { left: 16, right: 32, top: 2, bottom: 3 } },
    { text: long, area: { left: 0, right: 32, top: 3, bottom: 5 } },
  ]);
});

Deno.test({
  name: "cyd play hands the player to the system's browser, or says where it is",
  ignore: Deno.build.os !== "linux",
  async fn() {
    using folder = new Folder({ "story.cyd": "Hello", "bin/": "" });
    const play = async () => {
      const args = ["run", "-A", "--quiet", `${CHECKOUT}main.ts`, "play"], env = { PATH: folder.path("bin") };
      return new TextDecoder().decode(
        (await new Deno.Command(Deno.execPath(), { args, env, cwd: folder.root }).output()).stdout,
      );
    };
    assertEquals(await play(), "Open OUTPUT/story-play.html in a browser to play\n");
    assertStringIncludes(folder.text("OUTPUT/story-play.html"), "<title>story</title>");
    Deno.writeTextFileSync(folder.path("bin/xdg-open"), `#!/bin/sh\necho "$1" > opened\n`, { mode: 0o755 });
    Deno.writeTextFileSync(folder.path("opened"), "");
    assertEquals(await play(), "Opening OUTPUT/story-play.html\n");
    for (let tries = 0; tries < 500 && !folder.text("opened"); tries++) {
      await new Promise((next) => setTimeout(next, 10));
    }
    assertEquals(folder.text("opened"), `${folder.path("OUTPUT/story-play.html")}\n`);
  },
});
