// Plays every move from every state of a game, from snapshots, the most promising first.
import type { Story } from "../../language/story.ts";
import { gameBeingSaved, PATIENCE, type PlayableGame, Playthrough } from "../../play/mod.ts";
import { blamedStep } from "./blame.ts";
import { Frontier } from "./frontier.ts";
import { isOpen, type Move, type State } from "./graph.ts";
import { Landmarks } from "./landmarks.ts";
import type { Liveness } from "./liveness.ts";
import { Moves } from "./moves.ts";
import { Novelty, RANK } from "./novelty.ts";
import { assignedBy, callsNativeCode } from "./operands.ts";
import { Runner, type Stop } from "./runner.ts";
import { Silence } from "./silence.ts";
import { StateReader } from "./state_reader.ts";

/** These keep the search within 1 GB. States with nothing new get half of the room for snapshots. */
const MOST_SNAPSHOTS = 20_000, MOST_STATES = 300_000;
/** Frames for which a game may run without a question before the others get a turn. It doubles each time. */
const FIRST_TURN = 250;
/** A question's less likely answers are tried for this many frames, and then left for later. */
const BATCH = 40;
/** The cost of a move apart from the game's own time, in frames. */
const OVERHEAD = 0.25;

const GO_ON: readonly Move[] = [{ words: [], make() {} }];

function isFinal(stop: Stop): stop is Stop & { kind: "end" | "fault" | "loop" | "lost" } {
  return ["end", "fault", "loop", "lost"].includes(stop.kind);
}

export class Search {
  readonly states: State[] = [];
  readonly runner: Runner;
  /** A menu offered an option that the liveness did not expect, so states may have been merged wrongly. */
  misjudged = false;
  readonly #play: Playthrough;
  readonly #reader: StateReader;
  readonly #landmarks: Landmarks;
  readonly #moves: Moves;
  readonly #novelty: Novelty;
  readonly #frontier: Frontier;
  readonly #silence: Silence;
  readonly #known = new Map<number | string, State>();
  readonly #saves = new Set<number>();
  /** The states at each LOAD. They keep their snapshots, for games that are yet to be saved. */
  readonly #loading = new Map<number, State[]>();
  #snapshots = 0;
  #work = 0;
  #variablesBefore: Uint8Array = new Uint8Array(256);

  constructor(game: PlayableGame, readonly story: Story, readonly liveness: Liveness, seed: number) {
    const play = this.#play = new Playthrough(game);
    this.#reader = new StateReader(play.probe, liveness, story);
    this.#landmarks = new Landmarks(story.steps);
    this.#moves = new Moves(play, story.steps, this.#landmarks);
    this.runner = new Runner(play, story, this.#reader, () => this.#moves.key("fire"));
    this.#novelty = new Novelty(this.#reader, this.#landmarks, this.runner.ran);
    this.#frontier = new Frontier(seed);
    this.#silence = new Silence(liveness.flow);
    const start = this.#add("start", { kind: "busy" }, GO_ON);
    start.snapshot = play.machine.snapshot();
    this.#frontier.add(start, RANK.newLine);
  }

  run(timeIsUp: () => boolean): void {
    while (!timeIsUp() && !this.misjudged && this.states.length < MOST_STATES) {
      if (this.#frontier.isEmpty) {
        const reopened = [...this.#loading.values()].flat().filter((state) => state.snapshot && isOpen(state));
        for (const state of reopened) this.#frontier.add(state, RANK.nothingNew);
      }
      const state = this.#frontier.take();
      if (!state) return;
      if (state.snapshot) this.#expand(state, timeIsUp);
    }
  }

  #expand(state: State, timeIsUp: () => boolean): void {
    const { stop: { kind }, step } = state;
    const likely = kind === "menu" ? Infinity : step < 0 ? 1 : this.#landmarks.of(step).size + 2;
    for (this.#work = 0; isOpen(state) && (state.tried < likely || this.#work < BATCH); state.tried++) {
      this.#play.machine.restore(state.snapshot!);
      this.runner.step = step;
      this.#variablesBefore = this.#reader.variables;
      if (timeIsUp() || !this.#follow(state, state.moves[state.tried]!, timeIsUp)) return;
    }
    this.#frontier.charge(this.#work);
    if (isOpen(state)) {
      // Each question is answered in every way once, before it must wait its turn.
      const first = this.#known.get(`asked ${step}`) ?? state;
      this.#known.set(`asked ${step}`, first);
      this.#frontier.add(state, first === state ? RANK.newValue : RANK.nothingNew);
    } else if (kind !== "load") {
      state.snapshot = undefined;
      this.#snapshots--;
    }
  }

  /** Makes a move, and notes where it leads. False if time ran out first. */
  #follow(from: State, move: Move, timeIsUp: () => boolean, stepsRun = this.runner.stepsRun): boolean {
    const { runner } = this, { machine } = this.#play, { tStates } = machine;
    move.make();
    const stop = runner.run(Math.max(FIRST_TURN, Math.min(from.busyFor, PATIENCE)), timeIsUp, this.#mergeTest(from));
    if (!stop) return false;
    const frames = (machine.tStates - tStates) / machine.board.timing.frame, busyFor = from.busyFor + frames;
    this.#work += frames + OVERHEAD;

    const key = this.#identify(stop), known = this.#known.get(key), to = known ?? this.#add(key, stop);
    // A list of keys must ask for more time, when its patience has run out.
    const waits = new Array<string>(Math.floor(busyFor / PATIENCE) - Math.floor(from.busyFor / PATIENCE)).fill("wait");
    const words = runner.pageKeys.length + waits.length > 0
      ? [...move.words, ...waits, ...runner.pageKeys]
      : move.words;
    const edge = { from, to, words, loads: move.loads };
    if (!from.edges.some((other) => other.to === to && other.words.length <= words.length)) from.edges.push(edge);
    if (known) return true;

    to.arrival = edge;
    if (stop.kind === "busy" || stop.kind === "merge") to.busyFor = busyFor;
    if (stop.kind === "merge") to.tried = Number(this.#follow(to, GO_ON[0]!, timeIsUp, stepsRun));
    else if (isOpen(to)) this.#schedule(to, runner.stepsRun > stepsRun);
    return true;
  }

  /** Most answers to a question lead to the same state as soon as the story has looked at them. */
  #mergeTest({ moves, stop, step }: State): ((step: number) => boolean) | undefined {
    if (moves.length === 1 || stop.kind === "menu") return undefined;
    const variable = assignedBy(this.story.steps[step]);
    return (next) => variable === undefined || !this.liveness.mayRead(next, variable);
  }

  #identify(stop: Stop): number | string {
    const reader = this.#reader, { step } = this.runner;
    if (isFinal(stop)) return JSON.stringify([stop, this.#blame(stop)]);
    const hash = reader.addNativeMemory(reader.hashStory(step));
    if (stop.kind === "menu") return hash.add(1).add(this.#play.probe.byte("selection")).value;
    if (stop.kind === "confirm") return hash.add(2).value;
    if (stop.kind === "merge" || stop.kind === "busy" && !this.runner.inNativeCode) return hash.value;
    return reader.addUnfinished(hash, callsNativeCode(this.story.steps[step])).value;
  }

  #blame(stop: Stop): number {
    return blamedStep(this.story.steps, this.#play.probe, stop.kind === "loop" ? stop.step : this.runner.step);
  }

  #add(key: number | string, stop: Stop, moves = this.#movesAt(stop)): State {
    const { step } = this.runner, blamed = step < 0 ? step : this.#blame(stop);
    const isSilent = step >= 0 && this.#play.probe.byte("page_pause") === 0 &&
      this.#silence.lastsFrom(step, this.#reader.callers);
    const id = this.states.length,
      state: State = { id, stop, step, blamed, moves, tried: 0, edges: [], busyFor: 0, isSilent };
    this.states.push(state);
    this.#known.set(key, state);
    if (stop.kind === "menu") this.#checkOptions(step);
    if (stop.kind === "save") this.#noteSave(state);
    if (stop.kind === "load") (this.#loading.get(step) ?? this.#loading.set(step, []).get(step)!).push(state);
    return state;
  }

  #movesAt(stop: Stop): readonly Move[] {
    if (isFinal(stop)) return [];
    const { kind } = stop;
    return kind === "busy" || kind === "merge" ? GO_ON : this.#moves.for(kind, this.runner.step);
  }

  #schedule(state: State, ranNewLine: boolean): void {
    const { rank, familiarity } = this.#novelty.rank(state.step, ranNewLine, this.#variablesBefore);
    const room = rank === RANK.newLine ? Infinity : rank === RANK.nothingNew ? MOST_SNAPSHOTS / 2 : MOST_SNAPSHOTS;
    if (this.#snapshots >= room) return;
    state.snapshot = this.#play.machine.snapshot();
    this.#snapshots++;
    this.#frontier.add(state, rank, familiarity);
  }

  #noteSave(state: State): void {
    const contents = this.#reader.hashSave();
    if (this.#saves.has(contents)) return;
    this.#saves.add(contents);
    const idle = [...this.#loading.values()].map(([first]) => first!).filter((first) => !isOpen(first));
    this.#moves.addSavedGame(state, gameBeingSaved(this.#play.probe));
    for (const first of idle) this.#frontier.add(first, RANK.newValue);
  }

  #checkOptions(menu: number): void {
    const { probe } = this.#play, { steps } = this.story, expected = this.liveness.targetsOf(menu);
    const placeOf = (label: number) => probe.map.labels[(steps[label] as { name: string }).name];
    this.misjudged ||= probe.options.some(({ place, call }) =>
      !expected.some((way) => way.call === call && placeOf(way.to) === place)
    );
  }
}
