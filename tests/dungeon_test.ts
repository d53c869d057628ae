// Plays examples/dungeon to both of its endings.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { memoryCache } from "../lib/cache/mod.ts";
import { checkStory, compile, type Target } from "../lib/compile/mod.ts";
import { Playthrough } from "../lib/play/mod.ts";
import { openProject } from "../lib/project/mod.ts";
import { shown, TARGETS } from "./harness.ts";
import { byShape } from "./libraries/game/game_rig.ts";

const { sources, settings } = openProject(`${import.meta.dirname}/../examples/dungeon`);
const cache = memoryCache();

/** Keys, and what is on the screen after them. The walks keep out of the ghost's way. */
const WIN: [keys: string, words: string][] = [
  ["aapp", "Монеты: 1"],
  ["ooaaaapapaaaao", "Ключи: 1"],
  ["qpqqqqooqqqqqqppppppqpppppppapp", "Дверь открыта"],
  ["ppppqppppppapap", "Тяжёлый ключ"],
  ["qoqooooooaaaaaaapppppq", "триста лет"],
  ["oooooqoaoooooaaa", "Ключи: 0"],
  ["aappppaap", "Сколько лет"],
  ["333\n", "уходит в потолок"],
  ["pppppppp", "Венец твой"],
  ["ooooooooqqqooooqqqqooooqqqqqqoooooooqooooo", "ПОБЕДА!"],
];

for (const target of TARGETS) {
  Deno.test(`the dungeon is won on ${target}`, async () => {
    const play = await startGame(target);
    for (const [keys, words] of WIN) expect(play, keys, words);
    assertEquals(play.tap("enter").kind, "ended");
  });
}

Deno.test("the dungeon's stairs and door are shut at first, and its ghost kills", async () => {
  const play = await startGame("48k");
  expect(play, "qoo", "Без венца");
  expect(play, "a" + "p".repeat(16), "Нужен ключ");
  for (const key of "ooooaaaaaa") press(play, key);
  for (let turn = 0; turn < 150 && play.situation.kind !== "confirm"; turn++) press(play, turn % 2 ? "p" : "o");
  expect(play, "", "КОНЕЦ");
});

Deno.test("the dungeon's plan comes and goes", async () => {
  const play = await startGame("128k"), before = play.machine.screen.slice();
  const isAsBefore = () => play.machine.screen.every((byte, at) => byte === before[at]);
  press(play, "m");
  assert(!isAsBefore());
  press(play, "m");
  assert(isAsBefore());
});

Deno.test("the dungeon gives no warning", async () => {
  assertEquals((await checkStory(sources, settings, cache)).diagnostics, []);
});

async function startGame(target: Target): Promise<Playthrough> {
  const play = new Playthrough((await compile(sources, { ...settings, target }, cache)).game!);
  awaitTurn(play);
  return play;
}

/** The game polls the keys between WAITs, so it never settles. */
function awaitTurn(play: Playthrough): void {
  play.machine.runFrames(2);
  for (let frames = 0; frames < 500 && play.situation.kind === "running"; frames++) play.machine.runFrame();
}

function press(play: Playthrough, key: string): void {
  play.machine.press(key === "\n" ? "enter" : key);
  play.machine.runFrames(2);
  play.machine.release();
  awaitTurn(play);
  awaitTurn(play);
}

function expect(play: Playthrough, keys: string, words: string): void {
  for (const key of keys) press(play, key);
  assertStringIncludes(byShape(shown(play)).replace(/\s+/g, " "), byShape(words));
}
