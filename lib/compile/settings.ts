import type { WarningCode } from "../diagnostics/mod.ts";
import type { Dialect } from "../language/story.ts";

export type Target = "48k" | "128k" | "plus3";

/** What to build. A file or folder that is named here must exist. */
export interface Settings {
  main: string;
  /** Not yet cut to the length that a tape or disk allows. */
  name: string;
  target: Target;
  /** The game is for a browser, where saves go by slot as on a disk, and so ISDISK() is 1. */
  web?: boolean;
  imagesFolder?: string;
  tracksFolder?: string;
  effectsFile?: string;
  loadingScreenFile?: string;
  charsetFile?: string;
  tokensFile?: string;
  imageLines: number;
  wyz: boolean;
  disk720: boolean;
  pauseSeconds: number;
  strictColons: boolean;
  /** Left out, it is "early" where the story's forms give that away, and else "1.3". */
  dialect?: Dialect;
  includeFolders: string[];
  libraryFolders: string[];
  importFolders: string[];
  /** A full GOSUB stack is error 10, where it would forget its oldest return. */
  debugStack: boolean;
  /** System errors show their place in the story. */
  debugErrors: boolean;
  /** Take the small routines even when the fast ones fit, so that they can be tested and measured. */
  smallRoutines?: boolean;
  /** The codes of the warnings that are turned off. */
  silenced: WarningCode[];
}

export function defaultSettings(main: string, name: string): Settings {
  return {
    main,
    name,
    target: "128k",
    imageLines: 192,
    wyz: false,
    disk720: false,
    pauseSeconds: 0,
    strictColons: true,
    includeFolders: [],
    libraryFolders: [],
    importFolders: [],
    debugStack: false,
    debugErrors: false,
    silenced: [],
  };
}
