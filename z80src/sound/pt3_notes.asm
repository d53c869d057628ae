; For a game whose modules use more than one note table: builds the one in use from its recipe, which is a fifth of
; its size. A recipe is 1 to round or 0 to truncate, the lowest octave's 12 periods, then pairs of a note and the low
; byte of its period for the notes that halving gets wrong, then 255.

; In: IX the module, A its version.  Spoils: everything but IY.
pt3_build_notes:
        cp 4
        ld a,(ix+PT3_TABLE_NUMBER)
        rla
        and 7
        ld hl,pt3_recipes
        call pt3_word
        ld a,(de)
        inc de
        ld (.rounding+1),a
        ld ix,pt3_notes
        ld c,12
.semitone:
        ld a,(de)
        inc de
        ld l,a
        ld a,(de)
        inc de
        ld h,a
        push de
        push ix
        ld de,2*12
        ld b,8
        xor a
.octave:
        add a,l
        ld (ix+0),a
        ld a,h
        adc a,d
        ld (ix+1),a
        add ix,de
        srl h
        rr l
        sbc a,a
.rounding:
        and 0
        djnz .octave
        pop ix
        pop de
        inc ix
        inc ix
        dec c
        jr nz,.semitone
.exception:
        ld a,(de)
        inc de
        add a,a
        ret c
        ld c,a
        ld hl,pt3_notes
        add hl,bc
        ld a,(de)
        inc de
        ld (hl),a
        jr .exception

pt3_notes:
        ds 2*96
