// Written by `deno task z80-files`.
import file0 from "../../z80src/features.asm" with { type: "text" };
import file1 from "../../z80src/input/keyboard.asm" with { type: "text" };
import file2 from "../../z80src/input/menu.asm" with { type: "text" };
import file3 from "../../z80src/input/menu_keys.asm" with { type: "text" };
import file4 from "../../z80src/input/options.asm" with { type: "text" };
import file5 from "../../z80src/input/waits.asm" with { type: "text" };
import file6 from "../../z80src/interrupt.asm" with { type: "text" };
import file7 from "../../z80src/loaders/disk.asm" with { type: "text" };
import file8 from "../../z80src/loaders/loader.asm" with { type: "text" };
import file9 from "../../z80src/loaders/tape.asm" with { type: "text" };
import file10 from "../../z80src/main.asm" with { type: "text" };
import file11 from "../../z80src/picture/blit.asm" with { type: "text" };
import file12 from "../../z80src/picture/blit_fast.asm" with { type: "text" };
import file13 from "../../z80src/picture/copy_small.asm" with { type: "text" };
import file14 from "../../z80src/picture/display.asm" with { type: "text" };
import file15 from "../../z80src/picture/mirror.asm" with { type: "text" };
import file16 from "../../z80src/picture/picture.asm" with { type: "text" };
import file17 from "../../z80src/picture/unpack.asm" with { type: "text" };
import file18 from "../../z80src/picture/zx0.asm" with { type: "text" };
import file19 from "../../z80src/picture/zx0_fast.asm" with { type: "text" };
import file20 from "../../z80src/screen/attributes.asm" with { type: "text" };
import file21 from "../../z80src/screen/cells.asm" with { type: "text" };
import file22 from "../../z80src/screen/characters.asm" with { type: "text" };
import file23 from "../../z80src/screen/colours.asm" with { type: "text" };
import file24 from "../../z80src/screen/draw_run.asm" with { type: "text" };
import file25 from "../../z80src/screen/fixed_pitch.asm" with { type: "text" };
import file26 from "../../z80src/screen/glyphs.asm" with { type: "text" };
import file27 from "../../z80src/screen/rows.asm" with { type: "text" };
import file28 from "../../z80src/screen/rows_fast.asm" with { type: "text" };
import file29 from "../../z80src/screen/runs.asm" with { type: "text" };
import file30 from "../../z80src/screen/scroll_ahead.asm" with { type: "text" };
import file31 from "../../z80src/screen/shifts.asm" with { type: "text" };
import file32 from "../../z80src/screen/text.asm" with { type: "text" };
import file33 from "../../z80src/screen/windows.asm" with { type: "text" };
import file34 from "../../z80src/start.asm" with { type: "text" };
import file35 from "../../z80src/state.asm" with { type: "text" };
import file36 from "../../z80src/storage/assets.asm" with { type: "text" };
import file37 from "../../z80src/storage/banks.asm" with { type: "text" };
import file38 from "../../z80src/storage/data.asm" with { type: "text" };
import file39 from "../../z80src/storage/disk.asm" with { type: "text" };
import file40 from "../../z80src/storage/dos.asm" with { type: "text" };
import file41 from "../../z80src/storage/saves.asm" with { type: "text" };
import file42 from "../../z80src/storage/story_pages.asm" with { type: "text" };
import file43 from "../../z80src/unpack_text.asm" with { type: "text" };
import file44 from "../../z80src/vm/arithmetic.asm" with { type: "text" };
import file45 from "../../z80src/vm/arrays.asm" with { type: "text" };
import file46 from "../../z80src/vm/branches.asm" with { type: "text" };
import file47 from "../../z80src/vm/calls.asm" with { type: "text" };
import file48 from "../../z80src/vm/dispatch.asm" with { type: "text" };
import file49 from "../../z80src/vm/errors.asm" with { type: "text" };
import file50 from "../../z80src/vm/functions.asm" with { type: "text" };
import file51 from "../../z80src/vm/native.asm" with { type: "text" };
import file52 from "../../z80src/vm/random.asm" with { type: "text" };
import file53 from "../../z80src/vm/variables.asm" with { type: "text" };
import file54 from "../../z80src/workspace.asm" with { type: "text" };
export const Z80_FILES: Record<string, string> = {
  "features.asm": file0,
  "input/keyboard.asm": file1,
  "input/menu.asm": file2,
  "input/menu_keys.asm": file3,
  "input/options.asm": file4,
  "input/waits.asm": file5,
  "interrupt.asm": file6,
  "loaders/disk.asm": file7,
  "loaders/loader.asm": file8,
  "loaders/tape.asm": file9,
  "main.asm": file10,
  "picture/blit.asm": file11,
  "picture/blit_fast.asm": file12,
  "picture/copy_small.asm": file13,
  "picture/display.asm": file14,
  "picture/mirror.asm": file15,
  "picture/picture.asm": file16,
  "picture/unpack.asm": file17,
  "picture/zx0.asm": file18,
  "picture/zx0_fast.asm": file19,
  "screen/attributes.asm": file20,
  "screen/cells.asm": file21,
  "screen/characters.asm": file22,
  "screen/colours.asm": file23,
  "screen/draw_run.asm": file24,
  "screen/fixed_pitch.asm": file25,
  "screen/glyphs.asm": file26,
  "screen/rows.asm": file27,
  "screen/rows_fast.asm": file28,
  "screen/runs.asm": file29,
  "screen/scroll_ahead.asm": file30,
  "screen/shifts.asm": file31,
  "screen/text.asm": file32,
  "screen/windows.asm": file33,
  "start.asm": file34,
  "state.asm": file35,
  "storage/assets.asm": file36,
  "storage/banks.asm": file37,
  "storage/data.asm": file38,
  "storage/disk.asm": file39,
  "storage/dos.asm": file40,
  "storage/saves.asm": file41,
  "storage/story_pages.asm": file42,
  "unpack_text.asm": file43,
  "vm/arithmetic.asm": file44,
  "vm/arrays.asm": file45,
  "vm/branches.asm": file46,
  "vm/calls.asm": file47,
  "vm/dispatch.asm": file48,
  "vm/errors.asm": file49,
  "vm/functions.asm": file50,
  "vm/native.asm": file51,
  "vm/random.asm": file52,
  "vm/variables.asm": file53,
  "workspace.asm": file54,
};
