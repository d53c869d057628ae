; Finding and drawing single cells of the screen.

; In: B row, C pixel column.  Out: HL the top line of the cell that holds it, C its column.  Spoils: AF.
pixel_address:
    srl c
    srl c
    srl c
; In: B row, C column.  Out: HL the cell's top line.  Spoils: AF.
cell_address:
    ld a,b
    and 0x18
    or 0x40
    ld h,a
    ld a,b
    rrca
    rrca
    rrca
    and 0xe0
    or c
    ld l,a
    ret

; In: HL any line of a cell.  Out: HL its attribute.  Spoils: AF.
to_attribute:
    ld a,h
    rrca
    rrca
    rrca
    and 3
    or 0x58
    ld h,a
    ret

; In: A code.  Out: DE its eight lines.  Spoils: F, HL.
find_shape:
    ld l,a
    ld h,0
    add hl,hl
    add hl,hl
    add hl,hl
    ld de,glyph_shapes & 0xffff
    add hl,de
    ex de,hl
    ret

; Shows the frame of an animation that is due now.
; In: A the code of its first frame, B row, C column.  Spoils: AF, DE, HL.
animate_cell:
    ld l,a
    ld a,(frames)
    rrca
    rrca
    and 7
    add a,l
; Replaces a cell with a glyph, in the window's attribute.
; In: A code, B row, C column.  Spoils: AF, DE, HL.
put_in_cell:
    call find_shape
    call cell_address
    push bc
    ld b,8
.line:
    ld a,(de)
    ld (hl),a
    inc de
    inc h
    djnz .line
    pop bc
; In: HL just below a cell's last line.  Out: HL its attribute, which is now the window's, as is A.
colour_cell:
    dec h
    call to_attribute
    ld a,(attribute)
    ld (hl),a
    ret
