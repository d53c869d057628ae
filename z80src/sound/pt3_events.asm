; Reads a PT3 channel's stream. Throughout, IX is the channel and BC the place in its stream.

; In: HL a table of offsets in the module, A twice an index.  Out: HL an address.  Spoils: F, DE.
        MACRO pt3_look_up
        ld e,a
        ld d,0
        add hl,de
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld hl,(pt3_module)
        add hl,de
        ENDM

; Reads and acts on one event.  Spoils: AF, DE, HL.
; Effects run after the closing code, last first, so each waits on the stack as a return address.
; The compiler refuses a module that would pile up too many.
pt3_read_codes:
        ld a,(bc)
        inc bc
        cp 0xB0
        jr nc,.from_b0
        cp 0x50
        jp nc,.note
        cp 0x20
        jr c,.below_20
        sub 0x40
        jr c,.noise
        call pt3_select_ornament
        jr pt3_read_codes
.noise: and 0x1F
        ld (pt3_noise_base),a
        jr pt3_read_codes

.below_20:
        sub 0x10
        jr c,.effect
        call pt3_set_envelope
.sample_byte:
        ld a,(bc)
        inc bc
.sample:
        ld hl,0
        pt3_look_up
        ld (ix+PT3_SAMPLE),l
        ld (ix+PT3_SAMPLE+1),h
        jr pt3_read_codes

.effect:
        add a,0x10
        cp 10
        jr nc,pt3_read_codes
        cp 2
        jr z,.portamento
        ld hl,pt3_effects
        call pt3_word
        push de
        jr pt3_read_codes
.portamento:
        ld hl,pt3_portamento
        push hl
        ld a,(ix+PT3_NOTE)
        ld (pt3_old_note),a
        ld l,(ix+PT3_SLIDE)
        ld h,(ix+PT3_SLIDE+1)
        ld (pt3_old_slide),hl
        jr pt3_read_codes

.from_b0:
        sub 0xD0
        ret z
        jr c,.b0_to_cf
        add a,a
        cp 0x40
        jr c,.sample
        rrca
        and 15
        call pt3_select_ornament
        ld (ix+PT3_ENVELOPE),0
        jr .sample_byte

.b0_to_cf:
        add a,0x10
        jr z,.rest
        jr nc,.b0_to_bf
        add a,a
        add a,a
        add a,a
        add a,a
        ld (ix+PT3_VOLUME),a
        jp pt3_read_codes
.b0_to_bf:
        and 15
        jr z,.envelope
        dec a
        jr nz,.envelope
        ld a,(bc)
        inc bc
        ld (ix+PT3_ROW_SPACING),a
        jp pt3_read_codes
.envelope:
        call pt3_set_envelope
        jp pt3_read_codes

.note:  sub 0x50
        ld (ix+PT3_NOTE),a
        ld a,255
.rest:  ld (ix+PT3_SOUNDING),a
        xor a
        ld h,a
        ld l,a
        jp (ix)

; In: A a shape, whose period follows in the stream, or 0 with Z set for no envelope.  Spoils: A, HL.
pt3_set_envelope:
        ld (ix+PT3_ORNAMENT_INDEX),0
        jr z,.flag
        ld (pt3_shape),a
        ld a,(bc)
        inc bc
        ld h,a
        ld a,(bc)
        inc bc
        ld l,a
        ld (pt3_envelope_base),hl
        xor a
        ld (pt3_envelope_countdown),a
        ld h,a
        ld l,a
        ld (pt3_envelope_slide),hl
        ld a,AY_USE_ENVELOPE
.flag:  ld (ix+PT3_ENVELOPE),a
        ret

; In: A the ornament's number.  Spoils: AF, DE, HL.
pt3_select_ornament:
        add a,a
.ornaments:
        ld hl,0
        pt3_look_up
        ld (ix+PT3_ORNAMENT),l
        ld (ix+PT3_ORNAMENT+1),h
        ld (ix+PT3_ORNAMENT_INDEX),0
        ret

; In: A a note.  Out: DE its period.  Spoils: AF, HL.
pt3_period:
        ld hl,pt3_notes
; In: HL a table of words, A an index below 128.  Out: DE the word.  Spoils: AF, HL.
pt3_word:
        add a,a
        ld e,a
        ld d,0
        add hl,de
        ld e,(hl)
        inc hl
        ld d,(hl)
        ret
