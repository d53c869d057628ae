; Drawing one glyph at the pen.

; Moves the pen to the next cell's edge, unless it is on one. If that breaks the line, the pen ends off the grid.
; Spoils: all.
align_pen:
    ld a,(pen_x)
    neg
    and 7
    ret z
; Moves the pen on, breaking the line first if there is no room.
; In: A width.  Out: B row and C pixel where the room starts, E width.  Spoils: all.
reserve:
    ld e,a
    ld hl,pen_x
    ld a,(window_right)
    sub (hl)
    cp e
    jr nc,.fits
    ld a,e
    ld (skip_spaces),a
    push de
    call line_break
    pop de
.fits:
    ld bc,(pen_x)
    ld a,c
    add a,e
    ld (pen_x),a
    ret

    IF NEEDS_OPTION || USES_WIDE_GLYPHS
; In: A code.  Out: B row and C column of its cell.  Spoils: all.
draw_wide_glyph:
    push af
    call align_pen
    ld bc,(pen_x)
; The last column has no pixel to spare, so the pen stays in it.
    ld a,c
    cp 248
    ld a,8
    call nz,reserve
    call pixel_address
    pop af
    jp put_in_cell
    ENDIF

print_space:
    ld a,SPACE
; Draws a character in the current CHARSET.
; In: A code.  Spoils: all.
print_character:
    IF USES_CHARSET
    ld hl,charset
    xor (hl)
    ENDIF
; Draws a glyph, then waits as TYPERATE says.
; In: A code.  Spoils: all.
print_glyph:
    IF USES_TYPERATE
    call draw_glyph
    ld bc,(typerate)
    ld a,b
    or c
    ret z
; 31 T-states a turn; the RET is never taken.
.delay:
    dec bc
    ld a,b
    or c
    ret c
    jr nz,.delay
    ret
    ENDIF

; In: A code.  Spoils: all.
draw_glyph:
    ld l,a
    ld h,HIGH glyph_widths
    IF USES_WIDE_GLYPHS
    bit 3,(hl)
    jr nz,draw_wide_glyph
    ENDIF
    push af
    ld a,(hl)
    call reserve

; Each line is rotated into place once. The mask then parts what belongs in this cell from what spills into the next.
    ld a,c
    and 7
    ld d,a
    xor 7
    ld (.rotate + 1),a
    ld a,d
    add a,e
    cp 8
    sbc a,a
    and .spilt - .spill - 2
    ld (.spill + 1),a
    ld a,0xff
    inc d
    jr .test
.narrow_mask:
    srl a
.test:
    dec d
    jr nz,.narrow_mask
    ld (.own_bits + 1),a
    cpl
    ld (.spilt_bits + 1),a

    pop af
    call find_shape
    call pixel_address
    ld b,8
.line:
    ld a,(de)
    inc de
.rotate:
    jr $
    DUP 7
    rrca
    EDUP
    ld c,a
    xor (hl)
.own_bits:
    and 0
    xor (hl)
    ld (hl),a
.spill:
    jr $
    ld a,c
.spilt_bits:
    and 0
    inc l
    ld (hl),a
    dec l
.spilt:
    inc h
    djnz .line

    call colour_cell
    ld c,a
    ld a,(.spill + 1)
    or a
    ret nz
    inc l
    ld (hl),c
    ret
