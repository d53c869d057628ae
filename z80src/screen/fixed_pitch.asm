; Where every glyph is 6 pixels wide, or 4, each cell is made from two shapes and written once. These routines serve
; `draw_run`, keep its registers, and leave it at least one glyph.
; While a cell is made, DE and HL are the shapes and BC the cell.

    MACRO NEXT_SHAPE upper, lower, line
    exx
    READ_CODE
    exx
    POINT_AT_SHAPE upper, lower, line
    ENDM

; Repeats a macro for the lines of a cell. `step` is inc to go down, or dec to go up.
    MACRO EACH_LINE make_line, step
    DUP 7
    make_line
    step e : step l : step b
    EDUP
    make_line
    inc c
    ENDM

    MACRO START_GROUPS
    exx
    ld b,h : ld c,l
    ENDM

    MACRO REPEAT_GROUP size, group
    ld a,b : sub 7 : ld b,a
    exx
    ld a,b : sub size : ld b,a
    cp size + 1
    exx
    jp nc,group
    ld h,b : ld l,c
    exx
    ret
    ENDM

    IF HAS_PITCH_6
    IF TEXT_HAS_STRAY_PIXELS
    MACRO SIX_AND_TWO
    ld a,(de) : rlca : rlca : xor (hl) : and 0x03 : xor (hl) : ld (bc),a
    ENDM
    MACRO TWO_AND_SIX
    ld a,(de) : rrca : rrca : xor (hl) : and 0x03 : xor (hl) : rrca : rrca : ld (bc),a
    ENDM
    ELSE
    MACRO SIX_AND_TWO
    ld a,(de) : rlca : rlca : and 0x03 : or (hl) : ld (bc),a
    ENDM
    MACRO TWO_AND_SIX
    ld a,(de) : rrca : rrca : and 0x03 : or (hl) : rrca : rrca : ld (bc),a
    ENDM
    ENDIF
    MACRO FOUR_AND_FOUR
    ld a,(de) : rlca : rlca : xor (hl) : and 0xc3 : xor (hl) : rlca : rlca : ld (bc),a
    ENDM

; Four glyphs fill three cells. The middle cell is made upwards, so that no pointer has to be wound back.
draw_sixes:
    START_GROUPS
.group:
    NEXT_SHAPE h, l, 0
    NEXT_SHAPE d, e, 0
    EACH_LINE SIX_AND_TWO, inc
    ex de,hl
    NEXT_SHAPE d, e, 7
    EACH_LINE FOUR_AND_FOUR, dec
    NEXT_SHAPE h, l, 0
    EACH_LINE TWO_AND_SIX, inc
    REPEAT_GROUP 4, draw_sixes.group
    ENDIF

    IF HAS_PITCH_4
    MACRO TWO_HALVES
    ld a,(de) : rrca : rrca : rrca : rrca
    IF TEXT_HAS_STRAY_PIXELS
    xor (hl) : and 0x0f : xor (hl)
    ELSE
    or (hl)
    ENDIF
    ld (bc),a
    ENDM

; Two glyphs fill a cell.
draw_fours:
    START_GROUPS
.group:
    NEXT_SHAPE h, l, 0
    NEXT_SHAPE d, e, 0
    EACH_LINE TWO_HALVES, inc
    REPEAT_GROUP 2, draw_fours.group
    ENDIF
