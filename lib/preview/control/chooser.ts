// Works a menu without its keys, through the interpreter's own code for a move and for a choice.
import type { StoryProbe } from "../../play/mod.ts";

/** At `run_menu`: moves the selection, so that the menu is entered again. False if it is already there. */
export function moveSelection(probe: StoryProbe, index: number): boolean {
  if (probe.byte("selection") === index) return false;
  Object.assign(probe.machine.cpu, { a: index, pc: probe.symbol("run_menu.move") });
  return true;
}

/** At `run_menu`: takes the next step towards choosing an option. True if that was the last. */
export function stepToChoice(probe: StoryProbe, index: number): boolean {
  if (moveSelection(probe, index)) return false;
  probe.machine.cpu.pc = probe.symbol("menu_confirmed")!;
  return true;
}

/** Gives a function that chooses an option of the menu now waiting. */
export function chooser(probe: StoryProbe): (index: number) => void {
  let wanted: number | undefined, moved = false;
  probe.watch("run_menu", () => {
    // An IF CHANGED subroutine may have taken the option away, or put the selection elsewhere.
    const isLost = wanted! >= probe.byte("option_count") || moved && probe.byte("selection") !== wanted;
    if (wanted === undefined || isLost || stepToChoice(probe, wanted)) wanted = undefined;
    else moved = true;
  });
  return (index) => {
    [wanted, moved] = [index, false];
  };
}
