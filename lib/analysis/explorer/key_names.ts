// Which key gives which code, asked of the game's own keyboard routine.
import { KEY_NAMES } from "../../machine/mod.ts";
import { DIRECTIONS, type PlayableGame, Playthrough, type StoryProbe } from "../../play/mod.ts";

/** In the order of a row of `menu_keys`. */
const MENU_ACTIONS = ["fire", "up", "down", "left", "right"] as const;
export type MenuAction = typeof MENU_ACTIONS[number];

/** The simplest chord for each code that the game can read. */
export function chordsByCode(game: PlayableGame): Map<number, string> {
  const { machine, probe } = new Playthrough(game), { cpu } = machine, chords = new Map<number, string>();
  const routine = probe.symbol("read_key"), back = probe.symbol("resume")!;
  if (routine === undefined) return chords;
  machine.watch(back, () => machine.stop());
  const keys = ["enter", "space", ...KEY_NAMES.toSorted()];
  for (const chord of ["", "caps+", "sym+"].flatMap((shift) => keys.map((key) => shift + key))) {
    Object.assign(cpu, { pc: routine, sp: probe.symbol("stack") });
    cpu.push(back);
    machine.press(chord);
    while (machine.runFrame());
    machine.release();
    if (cpu.a !== 0 && !chords.has(cpu.a)) chords.set(cpu.a, chord);
  }
  return chords;
}

/** A key that does this in a menu and nothing else, as MENUKEY has left things; failing that, the joystick. */
export function menuKey(probe: StoryProbe, chords: Map<number, string>, action: MenuAction): string {
  const first = probe.symbol("menu_keys")!, column = MENU_ACTIONS.indexOf(action), { length } = DIRECTIONS;
  const codes = [...probe.machine.peekBytes(first, probe.symbol("menu_keys_end")! - first)];
  if (probe.symbol("CONFIRMS_WITH_M")) codes.push("m".charCodeAt(0));
  const own = codes.filter((code) => chords.has(code) && codes.every((c, at) => c !== code || at % length === column));
  const names = own.map((code) => chords.get(code)!);
  return names.includes("enter") ? "enter" : names[0] ?? action;
}
