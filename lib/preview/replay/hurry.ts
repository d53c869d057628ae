import { returnWith, type StoryProbe } from "../../play/mod.ts";

/** Leaves out sound effects and TYPERATE's delay. Gives a function that ends that, and puts the story's rate back. */
export function hurry(probe: StoryProbe): () => void {
  const { machine } = probe, address = probe.symbol("typerate")!;
  let rate: Uint8Array | undefined, hasChanged = false;
  const stops = [
    probe.watch("command_sfx", () => returnWith(machine)),
    probe.watch("command_typerate", () => hasChanged = true),
    probe.watch("resume", () => {
      if (!hasChanged) return;
      [rate, hasChanged] = [machine.peekBytes(address, 2), false];
      machine.pokeBytes(address, [0, 0]);
    }),
    // An error screen sets its own rate.
    probe.watch("show_error", () => rate = undefined),
  ];
  return () => {
    for (const stop of stops) stop();
    if (rate) machine.pokeBytes(address, rate);
  };
}
