import type { Effects, Music } from "../audio/mod.ts";
import type { Settings } from "../compile/settings.ts";
import type { Font } from "../font/mod.ts";
import type { Story } from "../language/mod.ts";
import type { LoadedPicture } from "../picture/mod.ts";
import type { Sources } from "../sources/mod.ts";

/** All that goes into a game, read and checked. */
export interface Parts {
  settings: Settings;
  /** For the files that native code includes. */
  sources: Sources;
  story: Story;
  font: Font;
  pictures: LoadedPicture[];
  music?: Music;
  /** Where the tracks are packed: the size of the largest once it is unpacked. */
  trackRoom?: number;
  effects?: Effects;
  loadingScreen?: Uint8Array;
}

/** The choices of one attempt to fit a game. None changes what the player sees. */
export interface Plan {
  /** Spend bytes on faster routines. */
  fast: boolean;
  /** Leave the story on the disk, and read it a chunk at a time. */
  paged: boolean;
  /** Put arrays in any bank, where they are slower to reach. */
  farArrays: boolean;
  /** Place pictures and tracks first, and search for the way to pack them that wastes least. */
  tight: boolean;
}
