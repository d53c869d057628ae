; For a game whose modules use more than one note table: builds the one in use from a recipe, which the compiler writes
; over the module's title. A recipe is 1 to round or 0 to truncate, the lowest octave's 12 periods, then a byte for each
; unit by which halving gets a period wrong (twice the note, plus 1 to raise it rather than lower it), then 255.

; Spoils: AF, BC, DE, HL, IX.
pt3_build_notes:
        ld hl,(pt3_module)
        ld de,PT3_TITLE
        add hl,de
        ex de,hl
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
        ld c,a
        inc a
        ret z
        res 0,c
        ld hl,pt3_notes
        add hl,bc
        dec (hl)
        rra
        jr c,.exception
        inc (hl)
        inc (hl)
        jr .exception

pt3_notes:
        ds 2*96
