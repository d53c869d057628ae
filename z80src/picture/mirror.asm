; Makes the right half of the picture buffer a reflection of the left.
; In: C lines, B rows.  Spoils: AF, DE, HL.
picture_mirror:
    push bc
    ld hl,PICTURE_ATTRIBUTES
    call .part
    pop bc
    push bc
    ld b,c
    ld hl,PICTURE_BUFFER
    call .part
    pop bc
    ret

; In: HL the first line, B lines.
.part:
    ld d,h
    ld a,l
    or 31
    ld e,a
.byte:
    ld a,h
    cp HIGH PICTURE_ATTRIBUTES
    ld a,(hl)
    jr nc,.store
    IF FAST
    ; Turning right by 1 gives the odd bits and by 3 the even ones, except that 0, 1, 4 and 5 are in the other nibble.
    rrca
    ld c,a
    rrca
    rrca
    xor c
    and 0x55
    xor c
    ld c,a
    rrca
    rrca
    rrca
    rrca
    xor c
    and 0x33
    xor c
    ELSE
    ld c,1
.bit:
    rra
    rl c
    jr nc,.bit
    ld a,c
    ENDIF
.store:
    ld (de),a
    dec e
    inc l
    bit 4,l
    jr z,.byte
    ld de,16
    add hl,de
    djnz .part
    ret
