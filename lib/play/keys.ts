// Plays a list of keys, as `cyd play --keys` and the preview do. docs/testing.md describes the words.
import { Spectrum } from "../machine/mod.ts";
import { Answers, returnWith } from "./answers.ts";
import { HELD, PATIENCE, type Playthrough, type Situation } from "./playthrough.ts";
import { type Action, type Answer, isAnswer, parseKeys, type Word } from "./words.ts";

/** A PAUSE of fewer frames than this passes by itself, since a key could miss it. */
export const SHORTEST_PAUSE = 100;
/** A story that has read the keys itself in this many frames, with no change on screen, is waiting for one. */
const POLLING = 100;

export interface Replay {
  situation: Situation;
  /** The words that had no effect: the game had stopped, or never asked for them. */
  unplayed: string[];
  /** Some RANDOM had no answer in the list, so that another seed may play differently. */
  dependsOnSeed: boolean;
}

class KeyPlayer {
  readonly answers: Answers;
  readonly #stops: (() => void)[];
  /** The TYPERATE that the story has asked for. It is held back until the list is played. */
  #typerate: number;
  #pauseIsShort = false;

  constructor(readonly play: Playthrough, readonly patience: number) {
    const { probe, machine } = play;
    this.answers = new Answers(probe);
    this.#typerate = probe.word("typerate");
    this.#setWord("typerate", 0);
    this.#stops = [
      probe.watch("command_pause", ({ cpu }) => this.#pauseIsShort = machine.peekWord(cpu.hl) < SHORTEST_PAUSE),
      probe.watch("command_typerate", ({ cpu }) => {
        this.#typerate = machine.peekWord(cpu.hl);
        returnWith(machine);
      }),
    ];
  }

  close(): void {
    this.answers.close();
    for (const stop of this.#stops) stop();
    this.#setWord("typerate", this.#typerate);
  }

  act(action: Action): void {
    const { machine, game } = this.play, { kempston } = machine;
    if (action.kind === "restart") {
      const { blocks } = machine.tape, files = machine.drive?.files;
      machine.restore(new Spectrum(game.image).snapshot());
      machine.kempston = kempston;
      machine.tape.blocks = blocks;
      this.#typerate = 0;
      if (files) machine.drive!.files = files;
    } else if (action.kind === "wait") {
      this.#endTimeLimit();
    } else {
      if (action.kind === "key") machine.press(action.chord);
      if (action.kind === "joystick") machine.kempston = action.bits;
      machine.runFrames(HELD);
      machine.release();
      machine.kempston = kempston;
    }
  }

  /** Runs until the game needs the player, has stopped, or has gone on too long. */
  settle(): void {
    const { play, answers } = this, { machine } = play;
    let screen = machine.screen.slice(), polling = 0;
    for (let frames = 0; frames < this.patience && polling < POLLING; frames++) {
      const { given, freePolls } = answers;
      machine.runFrame();
      if (answers.given > given) frames = polling = 0;
      if (answers.freePolls > freePolls && ++polling === POLLING && machine.screen.some((b, at) => b !== screen[at])) {
        [screen, polling] = [machine.screen.slice(), 0];
      }
      const situation = play.situation;
      // The pause after loading runs where the variables will be.
      if (machine.cpu.pc >> 8 === play.probe.symbol("variables")! >> 8) this.#setWord("countdown", 0);
      if (situation.kind === "delay") this.#endTimeLimit();
      else if (situation.kind === "confirm" && situation.framesLeft !== undefined && this.#pauseIsShort) continue;
      else if (situation.kind !== "running") return;
    }
  }

  #endTimeLimit(): void {
    if ("framesLeft" in this.play.situation) this.#setWord("countdown", 1);
  }

  #setWord(label: string, value: number): void {
    this.play.machine.pokeBytes(this.play.probe.symbol(label)!, [value & 255, value >> 8]);
  }
}

/**
 * Lets the game run until it needs the player, then plays each word, doing the same after each. Waits are cut short.
 * Give it a game that has not yet run, or the list cannot answer what the story asks first. Throws a KeysError for a bad
 * word, before anything is played.
 */
export function playKeys(play: Playthrough, keys: string, patience = PATIENCE): Replay {
  const turns: { action?: Word & Action; answers: (Word & Answer)[] }[] = [{ answers: [] }];
  for (const word of parseKeys(keys)) {
    if (isAnswer(word)) turns.at(-1)!.answers.push(word);
    else turns.push({ action: word, answers: [] });
  }
  const player = new KeyPlayer(play, patience), { unused } = player.answers;
  for (const { action, answers } of turns) {
    player.answers.offer(answers);
    if (action && action.kind !== "restart" && play.hasStopped) unused.push(action.text);
    else {
      if (action) player.act(action);
      player.settle();
    }
  }
  player.close();
  return { situation: play.situation, unplayed: unused, dependsOnSeed: player.answers.freeDraws > 0 };
}
