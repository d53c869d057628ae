import ay from "../../z80src/sound/ay.asm" with { type: "text" };
import pt3Channel from "../../z80src/sound/pt3_channel.asm" with { type: "text" };
import pt3Effects from "../../z80src/sound/pt3_effects.asm" with { type: "text" };
import pt3Events from "../../z80src/sound/pt3_events.asm" with { type: "text" };
import pt3NoteBuilder from "../../z80src/sound/pt3_notes.asm" with { type: "text" };
import pt3Song from "../../z80src/sound/pt3_song.asm" with { type: "text" };
import pt3State from "../../z80src/sound/pt3_state.asm" with { type: "text" };
import wyzEvents from "../../z80src/sound/wyz_events.asm" with { type: "text" };
import wyzSong from "../../z80src/sound/wyz_song.asm" with { type: "text" };
import wyzState from "../../z80src/sound/wyz_state.asm" with { type: "text" };
import wyzVoices from "../../z80src/sound/wyz_voices.asm" with { type: "text" };
import { noteTables } from "./pt3_notes.ts";
import type { WyzInstruments } from "./wyz_instruments.ts";

/** The source of a PT3 player with just the note tables that these modules need. */
export function pt3Player(modules: Uint8Array[]): string {
  const { count, assembly } = noteTables(modules);
  const tables = count > 1 ? [pt3NoteBuilder, assembly] : [assembly];
  return [`PT3_NOTE_TABLES equ ${count}`, ay, pt3State, pt3Song, pt3Events, pt3Effects, pt3Channel, ...tables, ""]
    .join("\n");
}

export function wyzPlayer(instruments: WyzInstruments): string {
  return [ay, wyzState, wyzSong, wyzEvents, wyzVoices, instruments.assembly, ""].join("\n");
}
