// Gets a new build to where a journey ended, or as near as its story allows.
import type { PlayableGame, Playthrough } from "../../play/mod.ts";
import { powerOn } from "../control/power_on.ts";
import type { SaveSlots } from "../control/save_slots.ts";
import type { Outline } from "../news.ts";
import { hurry } from "./hurry.ts";
import { cutShort, type Journey, newJourney, type Rest } from "./journey.ts";
import { passageOf } from "./questions.ts";
import { Recorder } from "./recorder.ts";
import { type Outcome, Replayer } from "./replayer.ts";
import { startAt } from "./start_at.ts";

export interface World {
  game: PlayableGame;
  outline: Outline;
  saves: SaveSlots;
}

export interface Arrival {
  recorder: Recorder;
  /** Why this is not where the journey ended. */
  trouble?: string;
}

interface Attempt {
  recorder: Recorder;
  replayer: Replayer;
  outcome: Outcome;
}

/** Frames in which a game gets from the start of a wait to rest. */
const SETTLING = 2;
const DECISION: Rest = { at: "decision" };

function comeToRest(play: Playthrough): void {
  for (let frame = 0; frame < SETTLING && play.situation.kind === "running"; frame++) play.machine.runFrame();
}

function replay({ game, outline, saves }: World, journey: Journey, sought?: number): Attempt {
  const play = powerOn(game, journey.seed), recorder = new Recorder(play, outline, journey.seed);
  const slowDown = hurry(play.probe);
  if (journey.start !== undefined) {
    startAt(play, game.map.labels[journey.start]!);
    recorder.begin(journey.start);
  }
  const replayer = new Replayer(recorder, journey, slowDown, sought);
  saves.serve(play.probe);
  const outcome = replayer.run();
  comeToRest(play);
  return { recorder, replayer, outcome };
}

/** The pause to stop at in place of one that has gone, if that is better than where the replay ended. */
function nearestPause({ replayer: { pauses }, recorder }: Attempt, { pause, passed }: Rest & { at: "pause" }) {
  if (recorder.passage === pause.passage) return undefined;
  const inPassage = pauses.findLastIndex(({ passage }) => passage === pause.passage);
  return inPassage >= 0 ? inPassage : passed < pauses.length ? passed : undefined;
}

function explain({ replayer: { leg, journey }, outcome }: Attempt): string {
  const choices = (end: number) =>
    journey.legs.slice(0, end).filter(({ decision }) => decision?.kind !== "timeout").length;
  const { decision } = journey.legs[leg]!;
  const cause = outcome === "elsewhere" && decision?.kind === "choice"
    ? `no option here leads to '${decision.label}'`
    : outcome === "adrift"
    ? "the story runs on without asking for the next"
    : "the story stops before the next";
  return `Your path is gone after ${choices(leg)} of its ${choices(-1)} choices: ${cause}.`;
}

function conclude(world: World, attempt: Attempt): Arrival {
  const { recorder, replayer: { journey, leg, isAtPause }, outcome } = attempt, { rest } = journey;
  if (leg === journey.legs.length - 1) {
    const passed = rest.at === "pause" && !isAtPause ? nearestPause(attempt, rest) : undefined;
    return passed === undefined ? { recorder } : replay(world, { ...journey, rest: { at: "next wait", passed } });
  }
  // An error is left on show, since the writer has to see it.
  const staysPut = outcome === "elsewhere" || leg === 0 || ["error", "crashed"].includes(recorder.play.situation.kind);
  const lastGood = staysPut ? attempt : replay(world, cutShort(journey, leg - 1, DECISION));
  return { recorder: lastGood.recorder, trouble: explain(attempt) };
}

function canStart({ game }: World, { start }: Journey): boolean {
  return start === undefined || Object.hasOwn(game.map.labels, start);
}

export function travel(world: World, journey: Journey): Arrival {
  if (canStart(world, journey)) return conclude(world, replay(world, journey));
  const { recorder } = replay(world, newJourney(journey.seed));
  return { recorder, trouble: `The game has no label '${journey.start}', so this is its start.` };
}

/** Shows the page that holds a step: along the journey if that passes it, and otherwise from the step's own passage. */
export function travelToStep(world: World, journey: Journey, edited: number): Arrival {
  const { outline, game: { map } } = world, passage = passageOf(outline, edited);
  // A label has no code of its own.
  const sought = map.steps.reduce((best, { step, size }) => {
    return size > 0 && step >= edited && step < best && passageOf(outline, step) === passage ? step : best;
  }, Infinity);
  const look = (route: Journey) => {
    const attempt = replay(world, route, sought), { sighting, isInSight } = attempt.replayer;
    const earlier = sighting && cutShort(route, sighting.leg, { at: "next wait", passed: sighting.passed });
    return { attempt, found: isInSight ? conclude(world, attempt) : earlier && replay(world, earlier) };
  };
  if (canStart(world, journey)) {
    const { attempt, found } = look(journey);
    const ahead = found ?? (journey.rest.at === "decision" ? undefined : look({ ...journey, rest: DECISION }).found);
    if (ahead) return ahead;
    // The edit is in a branch not taken, of the passage that the writer is in.
    if (attempt.recorder.passage === passage) return conclude(world, attempt);
  }
  const fromPassage = newJourney(journey.seed, passage || undefined, { at: "next wait", passed: 0 });
  if (!canStart(world, fromPassage)) return travel(world, journey);
  return look({ ...fromPassage, rest: DECISION }).found ?? replay(world, fromPassage);
}
