import type { Diagnostic } from "../../diagnostics/mod.ts";
import type { Story } from "../../language/story.ts";
import { type PlayableGame, writeKeys } from "../../play/mod.ts";
import { Flow } from "../flow/mod.ts";
import { leadsTo, shorten } from "./confirm.ts";
import { measureCoverage } from "./coverage.ts";
import { neverRunWarning, suspicionsOf } from "./findings.ts";
import { isOpen, type State } from "./graph.ts";
import { Liveness } from "./liveness.ts";
import { routeTo, shortestArrivals } from "./routes.ts";
import { Search } from "./search.ts";

export interface Finding extends Diagnostic {
  /** What leads to it, for `playKeys`. Lines that never ran have none. */
  keys?: string;
}

export interface Tally {
  states: number;
  lines: number;
  linesRun: number;
}

export interface Exploration extends Tally {
  findings: Finding[];
  /** Why not every state was seen. "native" is native code that reads a port or the R register, or calls the ROM. */
  stoppedBy?: "time" | "memory" | "native";
  endings: number;
  /** How many findings were dropped because their keys did not show them again. */
  unconfirmed: number;
}

export interface ExploreOptions {
  seed?: number;
  /** For the search and for shortening its routes. Confirming them takes what it must. */
  seconds?: number;
  /** Called about twice a second. */
  progress?: (tally: Tally) => void;
  /** In milliseconds. */
  clock?: () => number;
}

const PROGRESS_MS = 500;
/** The part of the time that is kept for shortening routes. */
const SHORTENING = 0.1;

/** Plays every branch of a game that it has time for, and reports what goes wrong. */
export function explore(game: PlayableGame, story: Story, options: ExploreOptions = {}): Exploration {
  const { seed = 0, seconds = 60, progress, clock = () => performance.now() } = options;
  const started = clock(), flow = new Flow(story.steps);
  let search = new Search(game, story, new Liveness(flow, false), seed), told = started;
  const timeIsUp = () => {
    const now = clock();
    if (progress && now - told >= PROGRESS_MS) {
      const { lines, linesRun } = measureCoverage(flow, game.map, search.runner.ran);
      progress({ states: search.states.length, lines, linesRun });
      told = clock();
    }
    return now - started >= seconds * 1000 * (1 - SHORTENING);
  };
  search.run(timeIsUp);
  if (search.misjudged) (search = new Search(game, story, new Liveness(flow, true), seed)).run(timeIsUp);

  const { states, runner } = search, isExhausted = !states.some(isOpen), hasProofs = runner.unknowns === 0;
  const stoppedBy = !isExhausted ? timeIsUp() ? "time" : "memory" : hasProofs ? undefined : "native";
  const arrivals = shortestArrivals(states);
  const keysTo = (state: State) => {
    const routes = [routeTo(state, (at) => arrivals.get(at)), routeTo(state, (at) => at.arrival)];
    const route = routes.find((each) => leadsTo(game, each, state));
    // With every state seen, there is nothing shorter.
    const mayShorten = route && !isExhausted && state.stop.kind === "fault", until = clock() + shorteningMs;
    return route && writeKeys((mayShorten ? shorten(game, route, state, () => clock() > until) : route).flat());
  };

  const suspicions = suspicionsOf(states, [...arrivals.keys()], flow, hasProofs);
  const alike = Map.groupBy(suspicions, ({ diagnostic: { file, line, message } }) => `${file}:${line} ${message}`);
  const shorteningMs = seconds * 1000 * SHORTENING / alike.size, findings: Finding[] = [];
  for (const group of alike.values()) {
    for (const { state, diagnostic } of group.slice(0, 3)) {
      const keys = keysTo(state);
      if (keys === undefined) continue;
      findings.push({ ...diagnostic, keys });
      break;
    }
  }

  const { lines, linesRun, neverRun } = measureCoverage(flow, game.map, runner.ran);
  return {
    findings: [...findings, ...neverRun.map((stretch) => neverRunWarning(stretch, stoppedBy === undefined))],
    stoppedBy,
    states: states.length,
    lines,
    linesRun,
    endings: states.filter(({ stop }) => stop.kind === "end").length,
    unconfirmed: alike.size - findings.length,
  };
}
