// What the graph of states proves about a story.
import { type Diagnostic, error, warning } from "../../diagnostics/mod.ts";
import { describeFault } from "../../play/mod.ts";
import type { Flow } from "../flow/mod.ts";
import { linesOf, type Stretch } from "./coverage.ts";
import { mayBeLast, regionsWithout, type State, takesInput } from "./graph.ts";

/** Something to report, once a route to its state has been confirmed. */
export interface Suspicion {
  state: State;
  diagnostic: Diagnostic;
}

const ENDLESS = "this loop never ends, and takes no input";
const ENDLESS_HINT = "to finish the game on this screen, write WAITKEY : END";

/** `order` holds the states by the length of their routes. */
export function suspicionsOf(states: readonly State[], order: State[], flow: Flow, hasProofs: boolean): Suspicion[] {
  const spanOf = ({ blamed }: State) => {
    const step = flow.steps[blamed];
    return step && (linesOf(step)[0] ?? step.span);
  };
  const endless = (state: State) => ({ state, diagnostic: error(ENDLESS, spanOf(state), ENDLESS_HINT) });
  const found = order.flatMap((state): Suspicion[] => {
    const { stop } = state;
    if (stop.kind === "fault") return [{ state, diagnostic: error(describeFault(stop.situation)!, spanOf(state)) }];
    return stop.kind === "loop" && stop.input === "none" ? [endless(state)] : [];
  });
  if (!hasProofs) return found;

  const position = new Uint32Array(states.length);
  order.forEach(({ id }, index) => position[id] = index);
  const nearest = (among: State[]) => among.reduce((a, b) => position[b.id]! < position[a.id]! ? b : a);
  const silent = regionsWithout(states, (state) => mayBeLast(state) || takesInput(state));
  for (const region of silent) found.push(endless(onCycle(nearest(region))));

  const hasEndings = flow.reached.some((reached, step) => reached && (flow.steps[step]?.kind ?? "end") === "end");
  const isSilent = new Set(silent.flat());
  for (const region of hasEndings ? regionsWithout(states, (state) => mayBeLast(state) || isSilent.has(state)) : []) {
    const state = nearest(region.filter(takesInput));
    const hint = region[0]!.id === 0
      ? "nor from anywhere else in the game"
      : "whatever the player does after these keys";
    found.push({ state, diagnostic: warning("no-ending", "no ending can be reached from here", spanOf(state), hint) });
  }
  return found.sort((a, b) => position[a.state.id]! - position[b.state.id]!);
}

/** A state that comes round again, in a region with no way out; one that asks a question, if there is one. */
function onCycle(start: State): State {
  const path = new Set<State>();
  let state = start;
  for (; !path.has(state); state = state.edges[0]!.to) path.add(state);
  return [...path].slice([...path].indexOf(state)).find(({ moves }) => moves.length > 1) ?? state;
}

export function neverRunWarning({ start, lastLine }: Stretch, isComplete: boolean): Diagnostic {
  const [what, is, was] = lastLine > start.line
    ? [`lines ${start.line} to ${lastLine}`, "are", "were"]
    : ["this", "is", "was"];
  return isComplete
    ? warning("never-run", `${what} ${is} never run, however the game is played`, start)
    : warning("not-reached", `${what} ${was} never run in this search, which did not see every state`, start);
}
