// Plays examples/lighthouse to each of its endings.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { memoryCache } from "../lib/cache/mod.ts";
import { compile, type Target } from "../lib/compile/mod.ts";
import { Playthrough } from "../lib/play/mod.ts";
import { openProject } from "../lib/project/mod.ts";
import { shown, TARGETS } from "./harness.ts";

const cache = memoryCache();

const OPENING = ["Begin", "Go down 59", "Go down 73", "Take the tray", "Search the coat", "Drop a kipper", "Go out"];
const OIL = ["Try the oil store", "Turn the wheels", 1, 3, 2];
const RESCUE = ["Look at the boat", "Take the rope", "Go down to", "Rope yourself", "Wait", "Wait", "Go now"];
const LAMP = ["Climb 73", "Climb 59", "Put the tray", "Fill the lamp", "Light the lamp", "Strike the match"];

const ENDINGS: [words: string, choices: (string | number)[], targets: Target[]][] = [
  ["Sixty-one lives", [...OIL, ...RESCUE, ...LAMP, "Two"], TARGETS],
  ["The ship is safe", [...OIL, "Go back inside", ...LAMP, "Two"], ["48k"]],
  ["A false light", [...OIL, "Go back inside", ...LAMP, "Three"], ["48k"]],
  ["The ship is lost", [...OIL, "Look at the boat", "Make a beacon", "Burn the boat"], ["48k"]],
  ["Courage was not enough", ["Go down to", "Run to him", "Run anyway"], ["48k"]],
];

for (const [words, choices, targets] of ENDINGS) {
  for (const target of targets) {
    Deno.test(`the lighthouse ends with "${words}" on ${target}`, async () => {
      const play = await startGame(target);
      for (const choice of [...OPENING, ...choices]) choose(play, choice);
      assertStringIncludes(shown(play), words);
      assertEquals(play.tap("enter").kind, "ended");
    });
  }
}

Deno.test("loading the lighthouse's saved game undoes what was done since", async () => {
  const play = await startGame("plus3");
  const status = () => play.screenText[10]!;
  for (const choice of [...OPENING.slice(0, 4), "Climb 73", "Save or load", "Save the game"]) choose(play, choice);
  for (const choice of ["Go down 73", "Search the coat", "Drop a kipper", "Climb 73"]) choose(play, choice);
  assertStringIncludes(status(), "You have: matches tray");
  for (const choice of ["Save or load", "Load a saved"]) choose(play, choice);
  assertStringIncludes(status(), "You have: tray");
});

async function startGame(target: Target): Promise<Playthrough> {
  const { sources, settings } = openProject(`${import.meta.dirname}/../examples/lighthouse`);
  const { game, diagnostics } = await compile(sources, { ...settings, target }, cache);
  assertEquals(diagnostics.map(({ code, message }) => code ?? message), target === "48k" ? ["no-music"] : []);
  const play = new Playthrough(game!);
  play.settle();
  return play;
}

/** Picks an option by its words or its number, then turns pages up to the next menu or the last page. */
function choose(play: Playthrough, choice: string | number): void {
  const moves = typeof choice === "number" ? choice : placeInMenu(play, choice);
  for (let move = 0; move < moves; move++) play.tap("a");
  do play.tap("enter"); while (play.situation.kind === "confirm" && !shown(play).includes("THE END"));
}

/** A menu is the rows that follow a blank one. */
function placeInMenu(play: Playthrough, words: string): number {
  const rows = play.screenText;
  const row = rows.findLastIndex((text) => text.includes(words));
  assert(row >= 0, `no option "${words}" in:\n${shown(play)}`);
  return row - 1 - rows.slice(0, row).findLastIndex((text) => text.trim() === "");
}
