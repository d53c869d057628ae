; The interpreter. The linker defines a USES_ symbol for every operation and command, so that a game holds only what its
; story needs, and supplies the files that have no extension.
;
; The first 512 bytes are never loaded: the loader runs there, and `start` then builds them.

    INCLUDE "features.asm"

    ORG 0x8000
    INCLUDE "state.asm"

; The code that runs only once lies where the story's variables will be.
variables:
    INCLUDE "start.asm"
    ASSERT $ <= variables + 256
    DS variables + 256 - $

glyph_widths:
    INCBIN "widths"

    INCLUDE "vm/dispatch.asm"
    INCLUDE "vm/variables.asm"
    INCLUDE "vm/arithmetic.asm"
    INCLUDE "vm/arrays.asm"
    INCLUDE "vm/branches.asm"
    INCLUDE "vm/calls.asm"
    INCLUDE "vm/functions.asm"
    INCLUDE "vm/random.asm"
    INCLUDE "vm/native.asm"
    INCLUDE "vm/errors.asm"
    INCLUDE "interrupt.asm"
    INCLUDE "screen/cells.asm"
    INCLUDE "screen/rows.asm"
    INCLUDE "screen/windows.asm"
    INCLUDE "screen/glyphs.asm"
    INCLUDE "screen/text.asm"
    IF FAST && NEEDS_WORDS
    INCLUDE "screen/runs.asm"
    INCLUDE "screen/scroll_ahead.asm"
    INCLUDE "screen/draw_run.asm"
    INCLUDE "screen/shifts.asm"
    INCLUDE "screen/fixed_pitch.asm"
    ENDIF
    INCLUDE "screen/characters.asm"
    INCLUDE "screen/colours.asm"
    INCLUDE "screen/attributes.asm"
    INCLUDE "input/keyboard.asm"
    INCLUDE "input/menu_keys.asm"
    INCLUDE "input/waits.asm"
    INCLUDE "input/options.asm"
    INCLUDE "input/menu.asm"
    INCLUDE "storage/banks.asm"
    INCLUDE "storage/disk.asm"
    INCLUDE "storage/story_pages.asm"
    INCLUDE "storage/assets.asm"
    INCLUDE "storage/data.asm"
    INCLUDE "storage/saves.asm"
    IF USES_PICTURE || USES_DISPLAY || USES_BLIT || USES_ZX0
    INCLUDE "picture/picture.asm"
    ENDIF
    IF USES_TRACK
    INCLUDE "music"
    ENDIF
    IF NEEDS_UNPACKER
    INCLUDE "unpack_text.asm"
    INCLUDE "dictionary"
    ENDIF

    IF FAST
; A glyph's lines are stepped through by the low byte alone.
    ALIGN 8
    ENDIF
glyph_shapes EQU $ - 8 * FIRST_GLYPH
    INCBIN "shapes"

    INCLUDE "workspace.asm"
