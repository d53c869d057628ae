; The fast way for BLIT: from left to right in strips four cells wide, then in strips of one cell.
; In: HL first pixel byte, DE its place on the screen, HL' first attribute, IXL rows, IXH cells across.

; Copies a line of a strip and stays on its last byte. The next line goes the other way, so no pointer has to go back.
    MACRO BLIT_LINE cells, step
    DUP cells-1
    step
    EDUP
    ld a,(hl)
    ld (de),a
    ENDM

; Copies two lines, and moves HL to the next.
    MACRO BLIT_TWO_LINES cells
    BLIT_LINE cells, ldi
    inc d
    set 5,l
    BLIT_LINE cells, ldd
    ld a,l
    add a,32
    ld l,a
    ENDM

; Copies a strip of B rows, and returns.
    MACRO BLIT_STRIP cells
.row:
    ld c,h                          ; enough that LDI leaves B alone
    DUP 3
    BLIT_TWO_LINES cells
    inc d
    EDUP
    BLIT_TWO_LINES cells
    exx
    BLIT_LINE cells, ldi
    ld bc,33-cells
    add hl,bc
    ex de,hl
    add hl,bc
    ex de,hl
    exx
    dec b
    ret z
    inc h
    inc d
    ld a,e
    add a,32
    ld e,a
    jp c,.row
    ld a,d
    sub 8
    ld d,a
    jp .row
    ENDM

blit_strips:
    push de
    exx
    pop de
    PICTURE_ATTRIBUTE_PAGE
    exx
.strip:
    ld b,ixl
    ld a,ixh
    cp 4
    jr z,blit_wide_strip
    dec a
    jp z,blit_narrow_strip
    push hl
    push de
    exx
    push hl
    push de
    exx
    cp 3
    jr c,.narrow
    call blit_wide_strip
    ld a,4
    jr .move_right
.narrow:
    call blit_narrow_strip
    ld a,1
.move_right:
    DUP 2
    exx
    ld c,a
    ld b,0
    pop hl
    add hl,bc
    ex de,hl
    pop hl
    add hl,bc
    EDUP
    ld a,ixh
    sub c
    ld ixh,a
    jr .strip

blit_wide_strip:
    BLIT_STRIP 4
blit_narrow_strip:
    BLIT_STRIP 1
