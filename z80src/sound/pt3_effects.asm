; The effects of a PT3 event. Each takes IX, the channel, and reads its parameters at BC.  They spoil AF, DE, HL.

pt3_effects:
        dw pt3_no_effect,pt3_glissando,pt3_portamento,pt3_sample_offset,pt3_ornament_offset
        dw pt3_gate,pt3_no_effect,pt3_no_effect,pt3_slide_envelope,pt3_set_speed

pt3_glissando:
        ld (ix+PT3_TARGET_NOTE),255
        call pt3_start_slide
        or a
        jr nz,.step
        ld a,(pt3_version)
        cp 7
        jr c,.step
        inc (ix+PT3_SLIDE_COUNTDOWN)
.step:  call pt3_read_word
        jr pt3_portamento.step

pt3_portamento:
        call pt3_start_slide
        inc bc
        inc bc
        ld a,(ix+PT3_NOTE)
        ld (ix+PT3_TARGET_NOTE),a
        call pt3_period
        push de
        ld a,(pt3_old_note)
        ld (ix+PT3_NOTE),a
        call pt3_period
        pop hl
        or a
        sbc hl,de
        ld (ix+PT3_DISTANCE),l
        ld (ix+PT3_DISTANCE+1),h
        ld a,(pt3_version)
        cp 6
        jr c,.direction
        ld de,(pt3_old_slide)
        ld (ix+PT3_SLIDE),e
        ld (ix+PT3_SLIDE+1),d
.direction:
        ld e,(ix+PT3_SLIDE)
        ld d,(ix+PT3_SLIDE+1)
        inc bc
        ld a,(bc)
        dec bc
        or a
        jr z,.compare
        ex de,hl
.compare:
        sbc hl,de
        call pt3_read_word
        jp p,.step
        cpl                             ; not quite negation: the format turns a step of 0 into -256
        ld h,a
        xor a
        sub l
        ld l,a
.step:  ld (ix+PT3_SLIDE_STEP),l
        ld (ix+PT3_SLIDE_STEP+1),h
pt3_no_effect:
        ret

; Out: A the interval.
pt3_start_slide:
        ld a,(bc)
        inc bc
        ld (ix+PT3_SLIDE_INTERVAL),a
        ld (ix+PT3_SLIDE_COUNTDOWN),a
        ld (ix+PT3_GATE_COUNTDOWN),0
        ret

pt3_sample_offset:
        ld a,(bc)
        inc bc
        ld (ix+PT3_SAMPLE_INDEX),a
        ret

pt3_ornament_offset:
        ld a,(bc)
        inc bc
        ld (ix+PT3_ORNAMENT_INDEX),a
        ret

pt3_gate:
        call pt3_read_word
        ld (ix+PT3_GATE_ON),l
        ld (ix+PT3_GATE_COUNTDOWN),l
        ld (ix+PT3_GATE_OFF),h
        xor a
        ld (ix+PT3_SLIDE_COUNTDOWN),a
        ld (ix+PT3_SLIDE),a
        ld (ix+PT3_SLIDE+1),a
        ret

pt3_slide_envelope:
        ld a,(bc)
        inc bc
        ld (pt3_envelope_interval),a
        ld (pt3_envelope_countdown),a
        call pt3_read_word
        ld (pt3_envelope_step),hl
        ret

pt3_set_speed:
        ld a,(bc)
        inc bc
        ld (pt3_speed),a
        ret

; Out: HL the word, A its high byte. The flags are kept.
pt3_read_word:
        ld a,(bc)
        inc bc
        ld l,a
        ld a,(bc)
        inc bc
        ld h,a
        ret
