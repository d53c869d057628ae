export { callRoutine, loadRoutines, type RoutineResult, type Routines } from "./call_routine.ts";
export type { MachineImage, Model } from "./image.ts";
export { isChord, KEY_NAMES } from "./keyboard.ts";
export { Spectrum } from "./spectrum.ts";
export type { Registers } from "./z80/mod.ts";
