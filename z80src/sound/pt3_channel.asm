; Works out one frame of a PT3 channel, and shifts its two bits into the mixer. Call it for A, B, then C.
; In: IX the channel, HL its last tone period.  Out: HL its tone period, A its level.  Spoils: F, BC, DE.
pt3_sound_channel:
        ld a,(ix+PT3_SOUNDING)
        ld b,a
        or a
        jp z,.mixer

        ld l,(ix+PT3_ORNAMENT)
        ld h,(ix+PT3_ORNAMENT+1)
        ld e,(ix+PT3_ORNAMENT_INDEX)
        ld a,e
        inc a
        ld d,(hl)
        inc hl
        cp (hl)
        inc hl
        jr c,.ornament_index
        ld a,d
.ornament_index:
        ld (ix+PT3_ORNAMENT_INDEX),a
        ld d,0
        add hl,de
        ld a,(hl)
        add a,(ix+PT3_NOTE)
        cp 96
        jr c,.note
        rla
        ld a,95
        jr nc,.note
        xor a
.note:  call pt3_period
        push de

        ld l,(ix+PT3_SAMPLE)
        ld h,(ix+PT3_SAMPLE+1)
        ld e,(ix+PT3_SAMPLE_INDEX)
        ld a,e
        inc a
        ld d,(hl)
        inc hl
        cp (hl)
        inc hl
        jr c,.sample_index
        ld a,d
.sample_index:
        ld (ix+PT3_SAMPLE_INDEX),a
        sla e
        sla e
        ld d,0
        add hl,de
        ld c,(hl)                       ; C and B hold the line's first two bytes from here on
        inc hl
        ld b,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)

        ld l,(ix+PT3_TONE_SUM)
        ld h,(ix+PT3_TONE_SUM+1)
        add hl,de
        bit 6,b
        jr z,.tone
        ld (ix+PT3_TONE_SUM),l
        ld (ix+PT3_TONE_SUM+1),h
.tone:  pop de
        add hl,de
        ld e,(ix+PT3_SLIDE)
        ld d,(ix+PT3_SLIDE+1)
        add hl,de
        ld a,(ix+PT3_SLIDE_COUNTDOWN)
        or a
        call nz,pt3_advance_slide

        ld a,c
        bit 7,b
        jr z,.noise
        add a,a
        add a,a
        sra a
        sra a
        sra a
        add a,(ix+PT3_ENVELOPE_SUM)
        bit 5,b
        jr z,.envelope_offset
        ld (ix+PT3_ENVELOPE_SUM),a
.envelope_offset:
        ld e,a
        ld a,(pt3_envelope_offset)
        add a,e
        ld (pt3_envelope_offset),a
        jr .drift
.noise: srl a
        add a,(ix+PT3_NOISE_SUM)
        ld (pt3_noise_offset),a
        bit 5,b
        jr z,.drift
        ld (ix+PT3_NOISE_SUM),a

.drift: ld a,(ix+PT3_DRIFT)
        bit 7,c
        jr z,.level
        bit 6,c
        jr z,.drift_down
        cp 15
        jr z,.level
        inc a
        jr .drifted
.drift_down:
        cp -15
        jr z,.level
        dec a
.drifted:
        ld (ix+PT3_DRIFT),a
.level: ld e,a
        ld a,b
        and 15
        add a,e
        cp 16
        jr c,.volume
        rla
        ccf
        sbc a,a
        and 15
.volume:
        ld e,(ix+PT3_VOLUME)
        inc e
        bit 4,e
        call z,pt3_scale_level
        bit 0,c
        jr nz,.mixer
        or (ix+PT3_ENVELOPE)

.mixer: ld c,a
        ld a,b
        and 0x90
        rrca
        ld b,a
        ld a,(ay_registers+AY_MIXER)
        or b
        rrca
        ld (ay_registers+AY_MIXER),a

        ld a,(ix+PT3_GATE_COUNTDOWN)
        or a
        ld a,c
        ret z
        dec (ix+PT3_GATE_COUNTDOWN)
        ret nz
        ld a,(ix+PT3_SOUNDING)
        xor 255
        ld (ix+PT3_SOUNDING),a
        ld a,(ix+PT3_GATE_ON)
        jr nz,.gate
        ld a,(ix+PT3_GATE_OFF)
.gate:  ld (ix+PT3_GATE_COUNTDOWN),a
        ld a,c
        ret

; In: IX the channel, DE its slide.  Spoils: AF, DE.
pt3_advance_slide:
        dec (ix+PT3_SLIDE_COUNTDOWN)
        ret nz
        push hl
        ld a,(ix+PT3_SLIDE_INTERVAL)
        ld (ix+PT3_SLIDE_COUNTDOWN),a
        ld l,(ix+PT3_SLIDE_STEP)
        ld h,(ix+PT3_SLIDE_STEP+1)
        ld a,h
        add hl,de
        ld (ix+PT3_SLIDE),l
        ld (ix+PT3_SLIDE+1),h
        bit 7,(ix+PT3_TARGET_NOTE)
        jr nz,.done
        ld e,(ix+PT3_DISTANCE)
        ld d,(ix+PT3_DISTANCE+1)
        or a
        jr z,.compare
        ex de,hl
.compare:
        sbc hl,de
        jp m,.done
        ld a,(ix+PT3_TARGET_NOTE)
        ld (ix+PT3_NOTE),a
        call pt3_end_slide
.done:  pop hl
        ret

; Multiplying costs less memory than either volume table: (volume + 1) * level / 16 before version 5, and
; (volume * level + 7) / 15 from then on.  In: A a level, E the volume + 1.  Out: A.  Spoils: F, DE.
pt3_scale_level:
        ld d,a
        add a,a
        add a,a
        add a,a
        add a,a
        DUP 4                           ; the product grows into A as the level leaves it
        add a,a
        jr nc,$+3
        add a,e
        EDUP
        ld e,a
        ld a,(pt3_version)
        cp 5
        ld a,e
        jr c,.sixteenth
        sub d
        add a,8
        ld e,a                          ; x / 15 is (x + 1 + (x + 1) / 16) / 16
        call .sixteenth
        add a,e
.sixteenth:
        rrca
        rrca
        rrca
        rrca
        and 15
        ret
