; Draws a line that starts within a byte. Each byte is rotated, and what went round is held for the next one.
;
; In the other register set, L has the bits that stay in their byte and H those that spill past the last. D and E hold
; the mask's and the sprite's last byte, rotated.

; Points `next_line` at the routine for this sprPX, and prepares that.
; In: E column, C width in bytes.  Spoils: AF, B, HL and the other set.
choose_line:
    ld hl,aligned_line
    ld a,(EXTRA_X)
    and 7
    jr z,.chosen
    ld b,a
    ld a,255
    ld hl,rotations - 4
.bit:
    srl a
    DUP 4
    inc hl
    EDUP
    djnz .bit
    push hl
    exx
    ld b,a
    pop hl
    ld de,shifted_line.rotate_sprite
    ld c,255
    DUP 4
    ldi
    EDUP
    IF MASKED
    ld hl,shifted_line.rotate_sprite
    ld de,shifted_line.rotate_mask
    DUP 4
    ldi
    EDUP
    ENDIF
    ld l,b
    exx
; At the right edge nothing spills.
    ld a,e
    add a,c
    cp 32
    exx
    ld a,l
    cpl
    jr c,.spills
    xor a
.spills:
    ld h,a
    exx
    ld hl,shifted_line
.chosen:
    ld (next_line.again + 1),hl
    ret

; To the right by 1 to 7 bits.
rotations:
    rrca : nop : nop : nop
    rrca : rrca : nop : nop
    rrca : rrca : rrca : nop
    rrca : rrca : rrca : rrca
    rlca : rlca : rlca : nop
    rlca : rlca : nop : nop
    rlca : nop : nop : nop

; In: A a rotated byte.  Out: A that, led by the bits that went round in the one held.
    MACRO JOIN held
    exx
    ld c,a
    xor held
    and l
    xor held
    ld held,c
    exx
    ENDM

shifted_line:
    exx
    ld de,0
    exx
.width:
    ld ixl,0
.byte:
    ld a,(de)
    inc e
.rotate_sprite:
    DS 4
    JOIN e
    IF MASKED
    ld iyl,a
    ld a,(bc)
    inc c
.rotate_mask:
    DS 4
    JOIN d
    cpl
    and (hl)
    or iyl
    ELSE
    xor (hl)
    ENDIF
    ld (hl),a
    inc l
    dec ixl
    jp nz,.byte

    ld a,(hl)
    exx
    ld c,a
    IF MASKED
    or d
    xor d
    or e
    xor c
    ELSE
    ld a,e
    ENDIF
    and h
    xor c
    exx
    ld (hl),a
    jp next_line
