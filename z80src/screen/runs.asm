; A run is as many whole words and spaces as fit on a line. It is measured once and drawn with no checks. Whatever ends
; it, and whatever is unusual, is left to `print_items`.

; Prints the run that fits after the pen.
; In: HL in the text buffer.  Out: HL past the run, Z if it was empty.  Spoils: all.
print_run:
    IF USES_TYPERATE
    ld bc,(typerate)
    ld a,b
    or c
    jr z,.at_full_speed
    xor a
    ret
.at_full_speed:
    ENDIF
    IF !TEXT_HAS_ODD_WIDTHS
; Such a font has no code for odd pixels, where only CENTER or CHAR can put the pen.
    ld a,(pen_x)
    cpl
    and 1
    ret z
    ENDIF
    ld a,(skip_spaces)
    or a
    jr z,.shown
    ld a,(hl)
    cp SPACE
    ret z
.shown:
    ld a,(pen_y)
    ld b,a
    ld a,(window_bottom)
    cp b
    call z,scroll_ahead
    push hl
    call find_run
    pop de
    ret z
    push hl
    ex de,hl
    call draw_run
    pop hl
    xor a
    ld (skip_spaces),a
    inc a
    ret

; Finds the run that would fit on an empty line, as `find_run` does.
find_whole_line:
    ld a,(window_left)
    jr find_run.from

; Finds the run that fits after the pen.
; In: HL in the text buffer.  Spoils: BC, DE, IXL.
; Out: HL past the run, A its length, Z if it is empty. Carry if it was cut short by a wide glyph that must be aligned.
find_run:
    ld a,(pen_x)
.from:
    ld c,a
    ld a,(window_right)
    sub c
    ld c,a
    ld e,l
    ld ixl,e
    IF USES_CHARSET
    ld a,(charset)
    ld b,a
    ENDIF

    IF FIRST_PITCH && SECOND_PITCH && !TEXT_HAS_WIDE_GLYPHS
; Glyphs of one width are passed several at a time, until something is near that may end the run.
STRIDE EQU 6
    ld d,STRIDE * FIRST_PITCH
    IF FIRST_PITCH != SECOND_PITCH
    or a
    jr z,.stride
    ld d,STRIDE * SECOND_PITCH
    ENDIF
.stride:
    ld e,l
    ld a,NEWLINE
    DUP STRIDE
    cp (hl) : jr nc,.near : inc l
    EDUP
    ld a,c
    sub d
    jr c,.near
    ld c,a
    jp .stride
.near:
    ENDIF

    ld d,h
    ld h,HIGH glyph_widths
    dec e
.measure:
    inc e
    ld a,(de)
    cp NEWLINE + 1
    jr c,.control
    IF USES_CHARSET
    xor b
    ENDIF
    ld l,a
    IF TEXT_HAS_WIDE_GLYPHS
    ld a,c
    cpl
    and 7
    jr z,.placed
    bit 3,(hl)
    jr nz,.off_grid
.placed:
    ENDIF
    ld a,c
    sub (hl)
    ld c,a
    jp nc,.measure
.stopped:
    ld a,(de)
    cp SPACE
    jr z,.found
.within_word:
    ld a,e
    cp ixl
    jr z,.found
    dec e
    ld a,(de)
    cp SPACE
    jr nz,.within_word
    inc e
.found:
    ex de,hl
    ld a,l
    sub ixl
    ret

.control:
    cp NEWLINE
    jr z,.found
    or a
    jr nz,.within_word
    ld a,(text_ended)
    or a
    jr nz,.found
    jr .within_word

    IF TEXT_HAS_WIDE_GLYPHS
.off_grid:
    call .stopped
    scf
    ret
    ENDIF
