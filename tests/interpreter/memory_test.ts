import { assert, assertEquals, assertMatch } from "@std/assert";
import { simplePt3 } from "../../lib/audio/testing/pt3_tunes.ts";
import { memoryCache } from "../../lib/cache/mod.ts";
import { compile, defaultSettings } from "../../lib/compile/mod.ts";
import { Playthrough } from "../../lib/play/mod.ts";
import { memorySources } from "../../lib/sources/mod.ts";
import { build, compileStory, shown, start } from "../harness.ts";

/** Words that hardly pack, so that a short test fills a lot of memory. */
function gibberish(seed: number, words: number): string {
  const next = () => (seed = Math.imul(seed, 1103515245) + 12345 >>> 0) >>> 16;
  const letter = () => String.fromCharCode(next() % 26 + (next() % 2 ? 65 : 97));
  return Array.from({ length: words }, () => Array.from({ length: 6 }, letter).join("")).join(" ");
}

const WORDS = 108;

/** Each page calls the far end of the book, counts its visits in an array, and leads to two others. */
function book(pages: number): string {
  const page = (number: number) =>
    `[[#page${number} : CLEAR : GOSUB heading : LET visits(${number % 256}) += 1]]${gibberish(number, WORDS)}\n` +
    `[[OPTION GOTO page${(number + 1) % pages}]]on[[OPTION GOTO page${(number + 37) % pages}]]far[[CHOOSE]]`;
  return `[[DIM visits(256)]]${
    Array.from({ length: pages }, (_, number) => page(number)).join("")
  }[[#heading]]Page\n[[RETURN]]`;
}

function assertOnPage(play: Playthrough, number: number): void {
  assertEquals(play.situation.kind, "menu");
  assertEquals(shown(play).split(/\s+/).slice(0, 1 + WORDS).join(" "), `Page ${gibberish(number, WORDS)}`);
}

function readThrough(play: Playthrough, pages: number): void {
  for (let number = 0; number < pages; number++) {
    assertOnPage(play, number);
    play.tap("enter");
  }
  assertOnPage(play, 0);
  const { offset } = play.game.map.arrays[0]!;
  assertEquals([...play.machine.ram.subarray(offset, offset + 2)], [2, 1]);
}

Deno.test("a story runs through every bank of a 128K", async () => {
  const play = await start(book(200), { target: "128k" });
  assertEquals(new Set(play.game.map.steps.map(({ place }) => place >> 16)), new Set([0, 1, 3, 4, 6, 7]));
  readThrough(play, 200);
});

Deno.test("a story that fits a +3's memory is never read again", async () => {
  const play = await start(book(100), { target: "plus3" });
  readThrough(play, 100);
  assertEquals(play.machine.drive!.reads.size, 0);
});

Deno.test("a larger one is paged from disk, and the chunk least recently used makes way", async () => {
  const play = await start(book(250), { target: "plus3" }), drive = play.machine.drive!;
  const reads = () => drive.reads.get("STORY.DAT")!,
    visit = (page: number) => {
      play.goTo(play.game.map.labels[`page${page}`]!);
      play.settle();
      assertOnPage(play, page);
    };
  readThrough(play, 250);
  assert(!drive.motorOn);
  const before = reads();
  [249, 240, 200, 0].forEach(visit);
  assertEquals(reads(), before);
  visit(20);
  assert(reads() > before);
});

Deno.test("arrays that fill several banks keep their values", async () => {
  const numbers = Array.from({ length: 200 }, (_, number) => number);
  const story = numbers.map((n) => `DIM a${n}(256) = {${n}} : LET a${n}(@9 + 255) = a${n}(0) + 1`)
    .concat(numbers.map((n) => `SET ${10 + n} TO a${n}(255)`));
  const play = await start(`[[${story.join("\n")} : WAITKEY]]`, { target: "128k" });
  assertEquals([...play.probe.variables.subarray(10, 210)], numbers.map((n) => n + 1));
});

/** Plays each of some tracks of these sizes, and then `code`. */
async function startWithTracks(sizes: number[], code: string): Promise<Playthrough> {
  const files = Object.fromEntries(sizes.map((size, number) => {
    const module = new Uint8Array(size);
    module.set(simplePt3());
    return [`T/${String(number).padStart(3, "0")}.pt3`, module];
  }));
  const story = `[[FOR 0 = 0 TO ${sizes.length - 1} : TRACK @0 : PLAY 1 : WAIT 2 : NEXT : ${code} : WAITKEY]]`;
  const play = await start(story, { target: "128k", tracksFolder: "T", files });
  assertEquals([play.situation.kind, play.machine.ay.registers[8]], ["confirm", 15]);
  return play;
}

Deno.test("DATA and arrays leave whole banks to the tracks that need them", async () => {
  const code = "DATA 7 REPEAT 3000 : READ 1 : DIM row(9) = {8} : SET 2 TO row(0)";
  const play = await startWithTracks(new Array(6).fill(16384), code);
  assertEquals([...play.probe.variables.subarray(1, 3)], [7, 8]);
});

Deno.test("tracks that fit only in the right company are given it", async () => {
  await startWithTracks([...new Array(10).fill(6100), ...new Array(10).fill(5140)], "");
});

Deno.test("a game that does not fit says by how much, and what is largest", async () => {
  const { game, diagnostics: [fault] } = await compileStory(book(120));
  assertEquals(game, undefined);
  assertMatch(fault!.message, /^the game does not fit in 48K: it is \d\d,\d\d\d bytes too large$/);
  assertMatch(fault!.hint!, /^largest are the text of story.cyd \(/);
});

Deno.test("a full disk suggests a larger one", async () => {
  const files = Object.fromEntries(
    Array.from({ length: 70 }, (_, n) => [`I/${String(n).padStart(3, "0")}.scr`, new Uint8Array(6912)]),
  );
  const { diagnostics: [fault] } = await compileStory("[[PICTURE 0]]", { target: "plus3", imagesFolder: "I", files });
  assertMatch(`${fault!.message} ${fault!.hint}`, /8 more files than the directory holds.*720K/);
});

Deno.test("what a game spends and leaves free is all of its memory", async () => {
  const { areas: [main], expenses } = (await build(`${book(5)}[[#x : PICTURE 0 : SAVE 1]]`)).memory;
  assertEquals(main!.used + main!.free, 49152 - 6912);
  assertEquals(expenses.reduce((sum, { bytes }) => sum + bytes, 0), main!.used);
});

Deno.test("a story pays for a command only by using it", async () => {
  const plain = (await build("Hello")).map.symbols;
  for (const label of ["command_save", "run_menu", "read_key", "picture_unpack", "system_error", "returns"]) {
    assertEquals(plain[label], undefined, label);
  }
});

Deno.test("a rebuild keeps its dictionary until the story outgrows it", async () => {
  const cache = memoryCache(), settings = { ...defaultSettings("a.cyd", "a"), target: "48k" } as const;
  const rebuild = async (story: string) => {
    const work: string[] = [];
    const { game } = await compile(
      memorySources({ "a.cyd": story }),
      settings,
      cache,
      (activity) => work.push(activity),
    );
    const play = new Playthrough(game!);
    play.settle();
    return [work.length > 0, shown(play).slice(0, 8)];
  };
  assertEquals(await rebuild("aaaa[[WAITKEY]]"), [true, "aaaa▼"]);
  assertEquals(await rebuild("Zzzz[[WAITKEY]]"), [false, "Zzzz▼"]);
  assertEquals(await rebuild(`once[[WAITKEY]]${"upon a time ".repeat(8000)}`), [true, "once▼"]);
});
