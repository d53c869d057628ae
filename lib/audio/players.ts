import ay from "../../z80src/sound/ay.asm" with { type: "text" };
import pt3Channel from "../../z80src/sound/pt3_channel.asm" with { type: "text" };
import pt3Effects from "../../z80src/sound/pt3_effects.asm" with { type: "text" };
import pt3Events from "../../z80src/sound/pt3_events.asm" with { type: "text" };
import pt3Load from "../../z80src/sound/pt3_load.asm" with { type: "text" };
import pt3Motion from "../../z80src/sound/pt3_motion.asm" with { type: "text" };
import pt3NoteBuilder from "../../z80src/sound/pt3_notes.asm" with { type: "text" };
import pt3Song from "../../z80src/sound/pt3_song.asm" with { type: "text" };
import pt3State from "../../z80src/sound/pt3_state.asm" with { type: "text" };
import pt3VolumeBuilder from "../../z80src/sound/pt3_volumes.asm" with { type: "text" };
import wyzEvents from "../../z80src/sound/wyz_events.asm" with { type: "text" };
import wyzSong from "../../z80src/sound/wyz_song.asm" with { type: "text" };
import wyzState from "../../z80src/sound/wyz_state.asm" with { type: "text" };
import wyzVoices from "../../z80src/sound/wyz_voices.asm" with { type: "text" };
import { notePeriods, pt3Version, shareNoteTable, withNoteRecipe } from "./pt3_notes.ts";
import type { WyzInstruments } from "./wyz_instruments.ts";

function volumeTable(older: boolean): number[] {
  return Array.from({ length: 15 * 16 }, (_, n) => {
    const volume = (n >> 4) + 1, level = n & 15;
    return Math.floor(older ? (volume + 1) * level / 16 : (volume * level + 7) / 15);
  });
}

/** A player for these modules, and its tracks. A table that they all share is stored, and any other built on loading. */
export function pt3Player(modules: Uint8Array[]): { assembly: string; tracks: Uint8Array[] } {
  const older = modules.map((module) => pt3Version(module) < 5);
  const buildsVolumes = new Set(older).size > 1;
  const buildsNotes = !shareNoteTable(modules);
  const assembly = [
    `PT3_BUILDS_VOLUMES equ ${Number(buildsVolumes)}`,
    `PT3_BUILDS_NOTES equ ${Number(buildsNotes)}`,
    ...[ay, pt3State, pt3Channel, pt3Load, pt3Song, pt3Events, pt3Effects, pt3Motion],
    buildsVolumes ? pt3VolumeBuilder : `pt3_volumes: db ${volumeTable(older[0]!)}\n`,
    buildsNotes ? pt3NoteBuilder : `pt3_notes: dw ${notePeriods(modules[0]!)}\n`,
  ].join("\n");
  return { assembly, tracks: buildsNotes ? modules.map(withNoteRecipe) : modules };
}

export function wyzPlayer(instruments: WyzInstruments): string {
  return [ay, wyzState, wyzSong, wyzEvents, wyzVoices, instruments.assembly, ""].join("\n");
}
