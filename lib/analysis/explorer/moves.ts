// Every answer that can be given to each kind of question.
import type { Step } from "../../language/story.ts";
import {
  finishLoad,
  joystickName,
  LOAD_FAILURES,
  type Playthrough,
  randomResults,
  returnWith,
  SHORTEST_PAUSE,
} from "../../play/mod.ts";
import type { Move, State } from "./graph.ts";
import { chordsByCode, type MenuAction, menuKey } from "./key_names.ts";
import type { Landmarks } from "./landmarks.ts";
import type { Question } from "./runner.ts";

/** Every position of a joystick, which cannot point two opposite ways. */
const POSITIONS = [...new Array(32).keys()].filter((bits) => (bits & bits >> 1 & 0b101) === 0);

export class Moves {
  /** It grows as games are saved, which gives every LOAD more to try. */
  readonly loads: Move[];
  readonly #chords: Map<number, string>;
  readonly #lists = new Map<string, Move[]>();

  constructor(readonly play: Playthrough, readonly steps: readonly Step[], readonly landmarks: Landmarks) {
    this.#chords = chordsByCode(play.game);
    this.loads = LOAD_FAILURES.map((name, index) => ({
      words: [`load=${name}`],
      make: () => finishLoad(play.probe, index + 1),
    }));
  }

  key(action: MenuAction): string {
    return menuKey(this.play.probe, this.#chords, action);
  }

  addSavedGame(state: State, saved: Uint8Array): void {
    this.loads.push({ words: [], loads: state, make: () => finishLoad(this.play.probe, saved) });
  }

  /** The machine stands at the question. Those most likely to matter come first. */
  for(question: Question, step: number): readonly Move[] {
    const { machine, probe } = this.play;
    if (question === "load") return this.loads;
    const keysStart = probe.symbol("menu_keys") ?? 0, keysEnd = probe.symbol("menu_keys_end") ?? 0;
    const details = question === "random" ? [machine.peekWord(machine.cpu.hl)] : [
      ...machine.peekBytes(keysStart, keysEnd - keysStart),
      ...question === "menu" ? ["option_count", "selection", "menu_across", "menu_down"].map((n) => probe.byte(n)) : [],
    ];
    const key = `${question} ${step} ${details}`;
    if (!this.#lists.has(key)) this.#lists.set(key, this.#list(question, step));
    return this.#lists.get(key)!;
  }

  #list(question: Exclude<Question, "load">, index: number): Move[] {
    const { machine } = this.play, step = this.steps[index]!, chords = this.#chords;
    const results = (values: number[], word: (value: number) => string) =>
      this.landmarks.inOrderOfPromise(index, values).map((value) => ({
        words: [word(value)],
        make: () => returnWith(machine, value),
      }));
    switch (question) {
      case "menu":
        return this.#menu(step as Step & { kind: "choose" });
      case "confirm": {
        const [low, high] = step.kind === "command" ? step.args.map((arg) => "value" in arg ? arg.value : 0) : [];
        const words = low === undefined ? [this.key("fire")] : low + 256 * high! < SHORTEST_PAUSE ? [] : ["wait"];
        return [{ words, make: () => returnWith(machine) }];
      }
      case "key":
        return results([...chords.keys()], (code) => chords.get(code)!);
      case "held":
        return results([0, ...chords.keys()], (code) => `held=${chords.get(code) ?? "none"}`);
      case "joy":
        return results(POSITIONS, (bits) => `joy=${joystickName(bits)}`);
      case "random":
        return results(randomResults(machine), (value) => `random=${value}`);
      case "save":
        return [true, false].map((works) => ({
          words: [works ? "save=ok" : "save=fail"],
          make: () => returnWith(machine, 0, works),
        }));
    }
  }

  /** Each move ends `run_menu` as the keys would. */
  #menu({ timeout, onChange }: Step & { kind: "choose" }): Move[] {
    const { machine, probe } = this.play, { cpu } = machine, start = probe.byte("selection");
    const select = (option: number) => machine.poke(probe.symbol("selection")!, option);
    const timeOut = () => {
      cpu.zero = true;
      returnWith(machine);
    };
    if (timeout?.frames === 0) return [{ words: [], make: timeOut }];

    const routes = new Map([[start, [] as string[]]]), others: Move[] = [];
    if (timeout) others.push({ words: ["wait"], make: timeOut });
    for (const [option, words] of routes) {
      for (const [key, next] of this.#neighbours(option)) {
        if (onChange && !timeout) {
          others.push({ words: [key], make: () => (select(next), returnWith(machine, 0, true)) });
        } else if (!routes.has(next)) routes.set(next, [...words, key]);
      }
    }
    const choices = [...routes].map(([option, words]) => ({
      words: [...words, this.key("fire")],
      make() {
        select(option);
        cpu.pc = probe.symbol("menu_confirmed")!;
      },
    }));
    return [...choices, ...others];
  }

  /** Where each direction takes the selection. A step of 0 is a move too, as IF CHANGED sees it. */
  #neighbours(option: number): [key: string, option: number][] {
    const { probe } = this.play, last = probe.byte("option_count") - 1;
    const across = probe.byte("menu_across"), down = probe.byte("menu_down");
    const forward: [MenuAction, number][] = option < last ? [["down", down], ["right", across]] : [];
    const back: [MenuAction, number][] = option > 0 ? [["up", -down], ["left", -across]] : [];
    return [...forward, ...back]
      .filter(([, by]) => option + by >= 0 && option + by <= last).map(([way, by]) => [this.key(way), option + by]);
  }
}
