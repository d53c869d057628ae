// What the graph of states proves about a story.
import { type Diagnostic, error, warning } from "../../diagnostics/mod.ts";
import { describeFault } from "../../play/mod.ts";
import { type Flow, spread } from "../flow/mod.ts";
import { linesOf, type Stretch } from "./coverage.ts";
import { isOpen, mayBeLast, regionsWithout, type State, takesInput } from "./graph.ts";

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
    if (stop.kind === "lost") {
      const message = `the search cannot go on from here: native code ${stop.cause}`;
      return [{ state, diagnostic: warning("not-followed", message, spanOf(state)) }];
    }
    return stop.kind === "loop" && !stop.turnsPages ? [endless(state)] : [];
  });
  if (!hasProofs) return found;

  const position = new Uint32Array(states.length);
  order.forEach(({ id }, index) => position[id] = index);
  const nearest = (among: State[]) => among.reduce((a, b) => position[b.id]! < position[a.id]! ? b : a);
  const silent = regionsWithout(
    states,
    (state) => isOpen(state) ? !state.isSilent : mayBeLast(state) || takesInput(state),
  );
  for (const region of silent) {
    const asking = region.filter(({ stop }) => stop.kind !== "merge").sort((a, b) => a.id - b.id);
    found.push(endless(inLoop(asking, flow)));
  }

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

/** The first state at a step that the game comes back to, in a region with no way out. */
function inLoop(region: State[], flow: Flow): State {
  const next = (step: number) => [...flow.onward(step), ...flow.transfers(step).map(({ to }) => to)];
  const comesBack = (step: number) => spread(flow.steps.length + 1, next(step), next)[step];
  const byStep = [...Map.groupBy(region, ({ step }) => step).values()].sort((a, b) => b.length - a.length);
  // A step in a subroutine comes back only through its caller, so being seen often must do.
  return (byStep.find(([state]) => comesBack(state!.step)) ?? byStep[0]!)[0]!;
}

export function neverRunWarning({ start, lastLine }: Stretch, isComplete: boolean): Diagnostic {
  const [what, is, was] = lastLine > start.line
    ? [`lines ${start.line} to ${lastLine}`, "are", "were"]
    : ["this", "is", "was"];
  return isComplete
    ? warning("never-run", `${what} ${is} never run, however the game is played`, start)
    : warning("not-reached", `${what} ${was} never run in this search, which did not see every state`, start);
}
