import type { Model } from "./image.ts";

export interface Timing {
  /** T-states in a second, in a frame and in a line. */
  clock: number;
  frame: number;
  line: number;
  /** How long the interrupt is offered, from the start of the frame. */
  interrupt: number;
  firstContended: number;
  /** The waits that repeat through the 128 T-states in which a line of the screen is drawn. */
  waits: readonly number[];
  /** A bit for each bank. */
  contendedBanks: number;
  /** A ULA also holds up ports and idle cycles, and lets the bus float. The +3's gate array does none of that. */
  hasUla: boolean;
}

const ULA = { waits: [6, 5, 4, 3, 2, 1, 0, 0], contendedBanks: 0b10101010, hasUla: true };
const FRAME_128K = { clock: 3_546_900, frame: 70_908, line: 228, firstContended: 14_361 };

export const TIMINGS: Record<Model, Timing> = {
  "48k": { ...ULA, clock: 3_500_000, frame: 69_888, line: 224, firstContended: 14_335, interrupt: 32 },
  "128k": { ...ULA, ...FRAME_128K, interrupt: 36 },
  "plus3": { ...FRAME_128K, interrupt: 32, waits: [1, 0, 7, 6, 5, 4, 3, 2], contendedBanks: 0b11110000, hasUla: false },
};

/** The wait for a contended cycle that starts at each T-state. The last instruction may run past the frame's end. */
export function contentionDelays(timing: Timing): Uint8Array {
  const delays = new Uint8Array(timing.frame + 256);
  const line = Uint8Array.from({ length: 128 }, (_, at) => timing.waits[at & 7]!);
  for (let y = 0; y < 192; y++) delays.set(line, timing.firstContended + y * timing.line);
  return delays;
}
