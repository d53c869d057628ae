; Drawing a run of glyphs that is known to fit. Each glyph replaces all that lies right of it in its cells, so only the
; last one's stray pixels last, and only the last one's spill needs a mask.
;
; One set of registers reads: HL the next code, B how many are left, C the pixel within the cell, DE a glyph's width.
; The other draws: HL the cell, DE the shape. IYL is the CHARSET.

HAS_PITCH_6 EQU FIRST_PITCH == 6 || SECOND_PITCH == 6
HAS_PITCH_4 EQU FIRST_PITCH == 4 || SECOND_PITCH == 4
; The loops for each shift are unrolled only for a font that lives in them.
    IF !HAS_PITCH_6 && !HAS_PITCH_4 && NARROWEST_IN_TEXT < 8
LINES_A_TURN EQU 4
    ELSEIF FIRST_PITCH == 0 || SECOND_PITCH == 0
LINES_A_TURN EQU 2
    ELSE
LINES_A_TURN EQU 1
    ENDIF

; Out: A the next code, in the CHARSET.
    MACRO READ_CODE
    ld a,(hl) : inc l
    IF USES_CHARSET
    xor iyl
    ENDIF
    ENDM

; In: A code.  Out: two registers point at a line of its shape.
    MACRO POINT_AT_SHAPE upper, lower, line
    rlca : rlca : rlca
    ld lower,a : and 7 : ld upper,a : xor lower
    add a,LOW (glyph_shapes + line) : ld lower,a
    ld a,upper : adc a,HIGH (glyph_shapes + line) : ld upper,a
    ENDM

    MACRO DRAW_GROUPS pitch
    IF pitch == 6
    ld a,b : cp 4 + 1 : call nc,draw_sixes
    ELSEIF pitch == 4
    ld a,b : cp 2 + 1 : call nc,draw_fours
    ENDIF
    ENDM

; Draws the run at the pen, and moves the pen past it.
; In: HL codes in the text buffer, A how many.  Spoils: all.
draw_run:
    ld b,a
    ld d,HIGH glyph_widths
    IF USES_CHARSET
    ld iy,(charset)
    ENDIF
    exx
    ld bc,(pen_x)
    ld e,c
    call pixel_address
    push hl
    ld a,e
    exx
    and 7
    ld c,a
    jr .glyph

.on_grid:
    IF FIRST_PITCH != SECOND_PITCH
    or iyl
    jr z,.first_charset
    DRAW_GROUPS SECOND_PITCH
    jr .ungrouped
.first_charset:
    ENDIF
    DRAW_GROUPS FIRST_PITCH
.ungrouped:
    READ_CODE
    ld e,a
    exx
    POINT_AT_SHAPE d, e, 0
    DUP 8
    ld a,(de) : ld (hl),a : inc e : inc h
    EDUP
    exx
    ld a,(de)
    ld c,a
    IF TEXT_HAS_WIDE_GLYPHS
    res 3,c
    cp 8
    exx
    jr nz,.drawn
    ELSE
    exx
    jr .drawn
    ENDIF
.next_cell:
    inc l
.drawn:
    ld a,h
    sub 8
    ld h,a
    exx
    dec b
    jr z,finish_run
.glyph:
    ld a,c
    or a
    jr z,.on_grid
    IF TEXT_HAS_ODD_WIDTHS
    add a,a
    ELSE
    rrca
    ENDIF
    add a,c
    ld (.choose + 1),a
    READ_CODE
    ld e,a
    exx
    POINT_AT_SHAPE d, e, 0
    ld b,8 / LINES_A_TURN
    exx
    ld a,(de)
    add a,c
    ld c,a
    res 3,c
    cp 8
    exx
.choose:
    jr $
    DS 3
    IF TEXT_HAS_ODD_WIDTHS
    jp draw_shifted_1 : jp draw_shifted_2 : jp draw_shifted_3 : jp draw_shifted_4
    jp draw_shifted_5 : jp draw_shifted_6 : jp draw_shifted_7
    ELSE
    jp draw_shifted_2 : jp draw_shifted_4 : jp draw_shifted_6
    ENDIF

; Masks the last glyph's spill, moves the pen and colours the cells. The first cell is on the stack.
finish_run:
    ld a,(de)
    ld b,a
    push bc
    exx
    pop bc
    ld a,l
    add a,a
    add a,a
    add a,a
    or c
    ld (pen_x),a
    ld a,c
    sub b
    jr nc,.colour
    and 7
    IF TEXT_HAS_WIDE_GLYPHS
    jr nz,.spilt
    dec l
    jr .colour
.spilt:
    ENDIF
    ld b,a
    ld c,0
.widen_mask:
    scf
    rr c
    djnz .widen_mask
    ld b,8
.line:
    ld a,(hl)
    and c
    ld (hl),a
    inc h
    djnz .line
.colour:
    ld a,l
    pop hl
    sub l
    and 31
    inc a
    ld c,a
    jp colour_cells
