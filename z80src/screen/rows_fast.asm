; Clearing and scrolling through unrolled code, which a patched DJNZ enters as far from its end as the window is wide.

; Blanks the window, and sends the pen to its corner.
; Spoils: AF, BC, DE, HL.
clear_window:
    call home_pen
    ld a,(window_top)
    ld b,a
; In: B the first row to blank.
blank_to_bottom:
    call blank_row
    ld a,(window_bottom)
    inc b
    cp b
    jr nc,blank_to_bottom
    ret

; Blanks one row of the window, in its attribute.
; In: B row.  Spoils: AF, C, DE, HL.
blank_row:
    call find_row
    push bc
    ld b,8
    ld d,0
    call fill_lines
    dec h
    call colour_cells
    pop bc
    ret

; Gives cells the window's attribute.
; In: HL any line of the first, C how many.  Spoils: AF, B, DE, HL.
colour_cells:
    call to_attribute
    ld a,(attribute)
    ld d,a
    ld b,1
; In: HL first byte, C bytes in a line, B lines, D value.  Out: HL the line after the last.  Spoils: AF, B, E.
fill_lines:
    ld a,.filled - .again - 2
    sub c
    sub c
    ld (.again + 1),a
    ld e,l
    inc b
    jr .again
    DUP 32
    ld (hl),d : inc l
    EDUP
.filled:
    ld l,e
    inc h
.again:
    djnz $
    ret

; Moves the window's pixels and attributes up a row, and blanks the last.
; Spoils: AF, BC, DE, HL.
scroll_window:
    ld a,1
; In: A how many rows at once, at most the window's height.
scroll_rows:
    ld (.distance + 1),a
    ld a,(window_top)
    ld b,a
.row:
    ld a,(window_bottom)
    sub b
.distance:
    ld c,0
    cp c
    jp c,blank_to_bottom
    push bc
    ld a,b
    add a,c
    ld d,a
    call find_row
    ld a,.copied - .again
    sub c
    sub c
    ld (.again + 1),a
    ld a,l
    ld (.target + 1),a
    and 31
    ld c,a
    ld b,d
    ex de,hl
    call cell_address
    ld a,l
    ld (.source + 1),a
; C starts so high that eight lines of LDI never borrow from the count in B.
    ld bc,(8 + 1) << 8 | 255
    call .again
    dec h
    call to_attribute
    ex de,hl
    dec h
    call to_attribute
    ex de,hl
    ld bc,(1 + 1) << 8 | 255
    call .again
    pop bc
    inc b
    jr .row

    DUP 31
    ldi
    EDUP
; An LDI here could carry into the high bytes.
.copied:
    ld a,(hl)
    ld (de),a
.source:
    ld l,0
.target:
    ld e,0
    inc h
    inc d
.again:
    djnz $
    ret
