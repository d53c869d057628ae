; For a game with modules from both before and after version 5: builds the volume table of the one in use.
; An output is (factor * level + rounding) / 256. Before version 5 the factor is 16 * (volume + 1), with no rounding.
; From then on it is 17 * volume, and 1 more from volume 8, with half for rounding.

; In: A the version.  Spoils: AF, BC, DE, HL.
pt3_build_volumes:
        ld hl,pt3_volumes
        ld de,16*256+240                ; D the factor's step, E 256 less the factor
        ld c,0
        cp 5
        jr c,.volume
        ld de,17*256
        ld c,128
.volume:
        ld a,e
        sub d
        cp 256-17*8
        jr nz,.factor
        dec a
.factor:
        ld e,a
        push de
        ld d,0
        ld a,c
        ld b,16
.level: ld (hl),d
        inc hl
        sub e
        jr c,.next
        inc d
.next:  djnz .level
        pop de
        inc e
        dec e
        jr nz,.volume
        ret

pt3_volumes:
        ds 15*16
