; Where a sprite lands, and how much of it is on the screen. SHIFTS is 1 where there is a sprPX.

SPRITE_XY EQU FLAGS + 200
WIDTH EQU FLAGS + 202
HEIGHT EQU FLAGS + 203
MASK_XY EQU FLAGS + 204
COLUMN EQU FLAGS + 206
ROW EQU FLAGS + 207
WITH_COLOUR EQU FLAGS + 208
EXTRA_Y EQU FLAGS + 210
SLOT EQU FLAGS + 211
EXTRA_X EQU FLAGS + 212

; Out: NC if nothing shows. Else E column, D line of pixels, C width in bytes, B height in lines.  Spoils: A, HL.
place:
    ld hl,(COLUMN)
    IF SHIFTS
    ld a,(EXTRA_X)
    rrca
    rrca
    rrca
    and 31
    add a,l
    ccf
    ret nc
    ELSE
    ld a,l
    ENDIF
    cp 32
    ret nc
    ld e,a
    ld a,h
    cp 24
    ret nc
    add a,a
    add a,a
    add a,a
    ld hl,EXTRA_Y
    add a,(hl)
    ccf
    ret nc
    cp 192
    ret nc
    ld d,a

    ld bc,(WIDTH)
    ld a,c
    or a
    ret z
    ld a,32
    sub e
    cp c
    jr nc,.narrow
    ld c,a
.narrow:
    ld a,b
    or a
    ret z
    cp 24
    jr c,.short
    ld a,24
.short:
    add a,a
    add a,a
    add a,a
    ld b,a
    ld a,192
    sub d
    cp b
    jr nc,.low
    ld b,a
.low:
    scf
    ret

; In: E column, D line of pixels.  Out: HL.  Spoils: AF.
screen_address:
    ld a,d
    and 0x38
    add a,a
    add a,a
    or e
    ld l,a
    ld a,d
    rrca
    rrca
    rrca
    xor d
    and 0x18
    xor d
    and 0x1f
    or HIGH VIDEO_PXL
    ld h,a
    ret
