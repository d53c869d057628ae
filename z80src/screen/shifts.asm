; For `draw_run`: a routine for each pixel of a cell at which a glyph may start, but the first.

RLCA_OPCODE EQU 0x07
RRCA_OPCODE EQU 0x0f

; Out: A the shape's next line, rotated right by `shift`, whichever way round is shorter.
    MACRO READ_ROTATED shift
    ld a,(de) : inc e
    IF shift <= 4
    DS shift, RRCA_OPCODE
    ELSE
    DS 8 - shift, RLCA_OPCODE
    ENDIF
    ENDM

; In: DE shape, HL cell, B turns, carry unless the glyph reaches the cell's end.
    MACRO DRAW_SHIFTED shift
    ld c,0xff >> shift
    IF shift + NARROWEST_IN_TEXT < 8
    jr nc,.across
.within:
    DUP LINES_A_TURN
    READ_ROTATED shift
    xor (hl) : and c : xor (hl) : ld (hl),a : inc h
    EDUP
    djnz .within
    jp draw_run.drawn
    ENDIF
.across:
    DUP LINES_A_TURN
    READ_ROTATED shift
    inc l : ld (hl),a : dec l
    xor (hl) : and c : xor (hl) : ld (hl),a : inc h
    EDUP
    djnz .across
    jp draw_run.next_cell
    ENDM

draw_shifted_2: DRAW_SHIFTED 2
draw_shifted_4: DRAW_SHIFTED 4
draw_shifted_6: DRAW_SHIFTED 6
    IF TEXT_HAS_ODD_WIDTHS
draw_shifted_1: DRAW_SHIFTED 1
draw_shifted_3: DRAW_SHIFTED 3
draw_shifted_5: DRAW_SHIFTED 5
draw_shifted_7: DRAW_SHIFTED 7
    ENDIF
