; One frame of a WYZ instrument, and one of a drum effect.

WYZ_DRUM_ENVELOPE equ 0x12

; In: IX the channel.  Spoils: AF, BC, DE, HL.
wyz_step_instrument:
        bit 4,(ix+WYZ_LEVEL)
        ret nz
        ld e,(ix+WYZ_PERIOD)
        ld d,(ix+WYZ_PERIOD+1)
        ld a,d
        or e
        ret z
        ld l,(ix+WYZ_STEP)
        ld h,(ix+WYZ_STEP+1)
        ld c,h
        inc h
        dec h
        jr z,.level                     ; no instrument: steps of zeros
        ld a,(hl)
        add a,a
        jr nc,.step
        and 62
        ld c,a
        ld b,0
        sbc hl,bc
.step:  ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld (ix+WYZ_STEP),l
        ld (ix+WYZ_STEP+1),h

        ld a,c
        and 0x60
        jr z,.pitch
        bit 6,c
        jr z,.double
        rrc d                           ; rotations: the stray bits and the carry are part of the sound
        rr e
        jr .pitch
.double:
        rlc e
        rl d
.pitch: bit 4,c
        jr z,.bend
        ld a,b
        adc a,(ix+WYZ_NOTE)
        call wyz_period
        jr .period
.bend:  ex de,hl
        ld a,h
        add a,l
        jr z,.period
        ld a,b
        ld e,a
        rla
        sbc a,a
        ld d,a
        add hl,de
.period:
        ld (ix+WYZ_PERIOD),l
        ld (ix+WYZ_PERIOD+1),h

.level: ld a,c
        add a,(ix+WYZ_MODIFIER)
        jp p,.store
        ld a,1
.store: and 15
        ld (ix+WYZ_LEVEL),a
        ret

; Lays the drum effect in progress, if any, over ay_registers.  Spoils: AF, BC, DE, HL, IX.
wyz_play_drum:
        ld hl,(wyz_drum)
        ld a,h
        or a
        ret z
        ld a,(hl)
        inc a
        jr z,.end
        ld de,(wyz_drum_channel)        ; and its mixer
        ld c,e
        ld b,0
        ld ix,ay_registers
        add ix,bc
        push ix
        add ix,bc
        dec a
        ld (ix+AY_TONE),a
        inc hl
        ld a,(hl)
        rrca
        rrca
        rrca
        rrca
        and 15
        ld (ix+AY_TONE+1),a
        pop ix
        ld a,(hl)
        inc hl
        and 15
        ld (ix+AY_LEVEL),a
        ld a,(hl)
        and 127
        ld e,a
        jr z,.envelope
        ld (ay_registers+AY_NOISE),de
.envelope:
        bit 7,(hl)
        inc hl
        jr z,.next
        ld (ix+AY_LEVEL),WYZ_DRUM_ENVELOPE
        ld de,ay_registers+AY_ENVELOPE
        ldi
        ldi
        ld a,(hl)
        inc hl
        cp 1
        jr z,.next
        ld (de),a
.next:  ld (wyz_drum),hl
        ret
.end:   ld (wyz_drum+1),a
        ld a,(wyz_last_shape)
        or a
        ret z
        ld (ay_registers+AY_SHAPE),a
        ret
