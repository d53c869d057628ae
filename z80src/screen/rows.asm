; Clearing and scrolling the current window, a row of cells at a time.

; In: B row.  Out: HL the top line of the window's first cell there, C the window's width in cells.  Spoils: AF.
find_row:
    ld a,(window_left)
    ld c,a
    call pixel_address
    ld a,(window_right)
    rrca
    rrca
    rrca
    and 31
    sub c
    inc a
    ld c,a
    ret

    IF FAST
    INCLUDE "rows_fast.asm"
    ELSE

; Blanks the window, and sends the pen to its corner.
; Spoils: AF, BC, DE, HL.
clear_window:
    ld a,(window_top)
    ld b,a
.row:
    call blank_row
    ld a,(window_bottom)
    inc b
    cp b
    jr nc,.row
    jp home_pen

; Moves the window's pixels and attributes up a row, and blanks the last.
; Spoils: AF, BC, DE, HL.
scroll_window:
    ld a,(window_top)
    ld b,a
.row:
    ld a,(window_bottom)
    cp b
    jr z,blank_row
    call find_row
    ex de,hl
    inc b
    call find_row
    push bc
    ld a,8
.line:
    call .copy
    inc h
    inc d
    dec a
    jr nz,.line
    dec h
    call to_attribute
    ex de,hl
    dec h
    call to_attribute
    ex de,hl
    call .copy
    pop bc
    jr .row
.copy:
    push bc
    push de
    push hl
    ld b,0
    ldir
    pop hl
    pop de
    pop bc
    ret

; Blanks one row of the window, in its attribute.
; In: B row.  Spoils: AF, C, DE, HL.
blank_row:
    call find_row
    ld d,8
    xor a
.line:
    call .fill
    inc h
    dec d
    jr nz,.line
    call colour_cell
.fill:
    push bc
    ld e,l
    ld b,c
.byte:
    ld (hl),a
    inc l
    djnz .byte
    ld l,e
    pop bc
    ret
    ENDIF
