; Copies the attribute of each of the sprite's cells whose mask has a pixel set, to the nearest cell of the screen.
; In: E column, D line of pixels.
colour:
    IF SHIFTS
    ld a,(EXTRA_X)
    and 4
    jr z,.column
    inc e
.column:
    ENDIF
    ld bc,(WIDTH)
    ld a,32
    sub e
    ret z
    cp c
    jr c,.clipped
    ld a,c
.clipped:
    ld (.row + 2),a
    ld ixh,b
    ld a,d
    add a,4
    rrca
    rrca
    rrca
    and 31
    ld d,a
    ld bc,VIDEO_ATT
    call .cell_address
    push hl
    ld de,(SPRITE_XY)
    ld bc,SCREEN_BUFFER_ATT
    call .cell_address
    ld b,h
    ld c,l
    pop de
    ld hl,(MASK_XY)
    ld a,h
    add a,HIGH SCREEN_BUFFER_PXL
    ld h,a

; DE is in the screen's attributes, BC in the sprite's, and HL in the mask's pixels.
.next_row:
    ld a,d
    cp HIGH VIDEO_ATT + 3
    ret z
    push hl
    push de
    push bc
.row:
    ld ixl,0
.cell:
    push hl
.line:
    ld a,(hl)
    or a
    jr nz,.covered
    ld a,l
    add a,32
    ld l,a
    jr nc,.line
    jr .next_cell
.covered:
    ld a,(bc)
    ld (de),a
.next_cell:
    pop hl
    inc l
    inc e
    inc c
    dec ixl
    jr nz,.cell
    ld de,32
    pop hl
    add hl,de
    ld b,h
    ld c,l
    pop hl
    add hl,de
    ex de,hl
    pop hl
    inc h
    dec ixh
    jr nz,.next_row
    ret

; In: BC the attributes, E column, D row.  Out: HL.  Spoils: F, D.
.cell_address:
    ld l,d
    ld h,0
    ld d,h
    DUP 5
    add hl,hl
    EDUP
    add hl,de
    add hl,bc
    ret
