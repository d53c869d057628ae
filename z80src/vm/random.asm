; Random numbers, from a 16-bit xorshift generator with shifts of 7, 9 and 8.

    IF USES_RANDOM || USES_RANDOMIZE
command_randomize:
    ld hl,(frames)
; The generator never leaves 0.
    add hl,hl
    inc l
    ld (random_seed),hl
random_seeded:
    ret
    ENDIF

    IF USES_RANDOM
; Arguments: the least result, and the greatest.
; Out: A.
command_random:
    ld c,a
    inc hl
    ld a,(hl)
    sub c
    ld b,a

    ld de,(random_seed)
    ld h,d
    ld l,e
    xor a
    srl h
    rr l
    rra
    xor e
    ld e,a
    ld a,l
    xor d
    ld d,a
    srl a
    xor e
    ld e,a
    xor d
    ld d,a
    ld (random_seed),de

; Scaling all 16 bits, rather than taking a remainder of 8, keeps every result equally likely.
    ld h,d
    ld l,e
    ld a,c
    inc b
    jr .test
.scale:
    add hl,de
    adc a,0
.test:
    djnz .scale
random_drawn:
    ret
    ENDIF
