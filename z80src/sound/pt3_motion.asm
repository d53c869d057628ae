; The parts of a PT3 channel's frame that most frames skip. IX is the channel.

; In: A a note above 95, or negative.  Out: A 95 or 0.
pt3_limit_note:
        cp 128
        sbc a,a
        and 95
        ret

; In: A a level above 15, or negative.  Out: A 15 or 0.
pt3_limit_level:
        cp 128
        sbc a,a
        and 15
        ret

; In: H the drift, C the sample line's first byte.  Out: H.  Spoils: AF.
pt3_drift:
        ld a,h
        bit 6,c
        jr z,.down
        cp 15
        ret z
        inc h
        ld (ix+PT3_DRIFT),h
        ret
.down:  cp -15
        ret z
        dec h
        ld (ix+PT3_DRIFT),h
        ret

; Spoils: AF.
pt3_advance_gate:
        dec (ix+PT3_GATE_COUNTDOWN)
        ret nz
        ld a,(ix+PT3_SOUNDING)
        xor 255
        ld (ix+PT3_SOUNDING),a
        ld a,(ix+PT3_GATE_ON)
        jr nz,.reload
        ld a,(ix+PT3_GATE_OFF)
.reload:
        ld (ix+PT3_GATE_COUNTDOWN),a
        ret

; In: DE the slide, L its countdown.  Spoils: AF, DE, L.
pt3_advance_slide:
        dec l
        jr z,.step
        ld (ix+PT3_SLIDE_COUNTDOWN),l
        ret
.step:  push hl
        ld l,(ix+PT3_SLIDE_STEP)
        ld h,(ix+PT3_SLIDE_STEP+1)
        ld a,h
        add hl,de
        bit 7,(ix+PT3_TARGET_NOTE)
        jr nz,.go_on
        ld e,(ix+PT3_DISTANCE)
        ld d,(ix+PT3_DISTANCE+1)
        or a
        jr z,.rising
        ld a,e
        sub l
        ld a,d
        sbc a,h
        jp p,.arrive
.go_on: ld a,(ix+PT3_SLIDE_INTERVAL)
.store: ld (ix+PT3_SLIDE_COUNTDOWN),a
        ld (ix+PT3_SLIDE),l
        ld (ix+PT3_SLIDE+1),h
        pop hl
        ret
.rising:
        ld a,l
        sub e
        ld a,h
        sbc a,d
        jp m,.go_on
.arrive:
        ld a,(ix+PT3_TARGET_NOTE)
        ld (ix+PT3_NOTE),a
        xor a
        ld h,a
        ld l,a
        jr .store
