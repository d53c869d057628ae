; The fast way for BLIT: each row of cells goes in strips four cells wide, then in single cells.
; In: HL first pixel byte, DE its place on the screen, HL' first attribute, IXL rows, IXH cells across.

; Copies a line of a strip from the side where the last one ended, so that neither pointer has to go back.
    MACRO BLIT_LINE cells, step
    DUP cells-1
    step
    EDUP
    ld a,(hl)
    ld (de),a
    ENDM

    MACRO BLIT_TWO_LINES cells
    BLIT_LINE cells, ldi
    inc d
    set 5,l
    BLIT_LINE cells, ldd
    ENDM

; Copies a strip one cell high, and moves to its right.
    MACRO BLIT_STRIP cells
    DUP 3
    BLIT_TWO_LINES cells
    inc d
    ld a,l
    add a,32
    ld l,a
    EDUP
    BLIT_TWO_LINES cells
    ld a,l
    sub 7*32-cells
    ld l,a
    ld a,d
    sub 7
    ld d,a
    DUP cells
    inc e
    EDUP
    ENDM

blit_rows:
    ld a,ixh
    ld (.width+1),a
    rra
    rra
    and 15
    ld (.strips+2),a
    ld a,ixh
    and 3
    ld (.cells+1),a
.row:
    push de
    exx
    pop de
    PICTURE_ATTRIBUTE_PAGE
.width:
    ld bc,0
    ld a,32
    sub c
    ldir
    ld c,a
    add hl,bc
    exx
    push hl
    push de
.strips:
    ld bc,255                       ; C so that LDI leaves B alone
    inc b
    jp .next_strip
.strip:
    BLIT_STRIP 4
.next_strip:
    djnz .strip
.cells:
    ld a,0
    or a
    call nz,blit_cells
    pop de
    pop hl
    dec ixl
    ret z
    inc h
    ld a,e
    add a,32
    ld e,a
    jp nc,.row
    ld a,d
    add a,8
    ld d,a
    jp .row

; In: A cells.
blit_cells:
    ld b,a
.cell:
    BLIT_STRIP 1
    djnz .cell
    ret
