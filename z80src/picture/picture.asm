; Pictures. PICTURE_BUFFER is 256-aligned and holds 192 lines of 32 bytes in order from the top, so that each row of
; cells has a page to itself, then 24 rows of attributes.

PICTURE_ATTRIBUTES EQU PICTURE_BUFFER + 6144
PICTURE_END EQU PICTURE_ATTRIBUTES + 768

; Turns DE from the top line of a cell on the screen into its attribute.
    MACRO PICTURE_ATTRIBUTE_PAGE
    ld a,d
    rrca
    rrca
    rrca
    or 0x50                         ; 0x40, 0x48, 0x50 become 0x58, 0x59, 0x5A
    ld d,a
    ENDM

    IF USES_PICTURE || USES_ZX0
    INCLUDE "zx0.asm"
    ENDIF
    IF USES_PICTURE
    INCLUDE "unpack.asm"
    ENDIF
    IF USES_DISPLAY
    INCLUDE "display.asm"
    ENDIF
    IF USES_BLIT
    INCLUDE "blit.asm"
    ENDIF
    IF !FAST && (USES_BLIT || USES_DISPLAY && USES_PICTURE)
    INCLUDE "copy_small.asm"
    ENDIF
