import type { CodePlace } from "../../link/game.ts";
import { finishLoad, type Playthrough, returnWith } from "../../play/mod.ts";
import { NOT_FOUND } from "../control/save_slots.ts";
import { isPoll, watchQuestions } from "./questions.ts";

const ERROR_NO_GOSUB = 9;
/** Frames for which a story's start may run without asking for the player. */
const LONGEST_START = 1000;

/**
 * Runs the story's own start until it first wants the player, so that its windows, colours and variables are set. Then
 * clears the window, and leaves the game about to go on from a place.
 */
export function startAt(play: Playthrough, place: CodePlace): void {
  const { machine, probe } = play, { cpu } = machine;
  let hasLeft = false, isOverdue = false;
  const leave = () => {
    hasLeft = true;
    Object.assign(cpu, { sp: probe.symbol("stack"), pc: probe.symbol("clear_window"), halted: false });
    cpu.push(probe.symbol("resume")!);
  };
  const stops = [
    ...["confirm_poll", "run_menu", "inkey_poll", "command_end"].map((label) => probe.watch(label, leave)),
    ...watchQuestions(probe, (question) => {
      if (isPoll(question)) leave();
      if (question === "save") returnWith(machine, 0, true);
      if (question === "load") finishLoad(probe, NOT_FOUND);
    }),
    probe.watch("wait_poll", () => isOverdue ? leave() : returnWith(machine)),
    probe.watch("resume", () => {
      if (!hasLeft) return isOverdue && leave();
      play.goTo(place);
      machine.stop();
    }),
  ];
  for (let frame = 0; frame < 2 * LONGEST_START && machine.runFrame(); frame++) isOverdue = frame >= LONGEST_START;
  for (const stop of stops) stop();
  // The place may be a subroutine, whose RETURN is then its end and no fault.
  probe.watch("system_error_at", () => {
    if (cpu.a === ERROR_NO_GOSUB) cpu.pc = probe.symbol("command_end")!;
  });
}
