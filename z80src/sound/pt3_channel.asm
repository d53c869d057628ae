; One frame of a PT3 channel. Each channel has its own copy of this code and keeps its state in that copy's operands,
; which takes half the time of reading it through IX. Shared routines reach the same state through IX, which holds the
; address of the copy's clear_note.

; Out: the channel's period and level in ay_registers; its mixer bits shifted into B'; its envelope offset added
; to C'.  Spoils: AF, BC, DE, HL, IX.
        MACRO pt3_sound_channel channel,number
        MODULE channel
        ld ix,clear_note
sounding:
        ld b,0
        xor a
        or b
        jp z,output

indexes:
        ld bc,0                         ; C the ornament's, B the sample's
ornament:
        ld hl,0
        ld e,c
        ld d,0
        ld a,c
        pt3_next_index indexes+1
        ld a,(hl)
note:   add a,0
        cp 96
        call nc,pt3_limit_note
        add a,a
        ld e,a
        ld hl,pt3_notes
        add hl,de
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        push hl

sample: ld hl,0
        ld a,b
        add a,a
        add a,a
        ld e,a
        ld a,b
        pt3_next_index indexes+2
        ld c,(hl)                       ; C and B hold the line's first two bytes from here on
        inc hl
        ld b,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)

tone_sum:
        ld hl,0
        add hl,de
        bit 6,b
        jr z,tone
        ld (tone_sum+1),hl
tone:   pop de
        add hl,de
slide:  ld de,0
        add hl,de
        ld (ay_registers+AY_TONE+2*number),hl

offset_sums:
        ld hl,0                         ; L the noise's, H the envelope's
        ld a,c
        srl a
        bit 7,b
        jr nz,envelope_offset
        add a,l
        ld (pt3_noise_offset),a
        bit 5,b
        jr z,counters
        ld (offset_sums+1),a
        jr counters

; What every note and rest does.  In: A 0, HL 0.
clear_note:
        ld (indexes+1),hl
        ld (tone_sum+1),hl
        ld (slide+1),hl
        ld (offset_sums+1),hl
        ld (counters+1),hl
        ld (gate_countdown+1),a
        ret

stream:         dw 0
row_countdown:  db 0
row_spacing:    db 0
slide_step:     dw 0
slide_interval: db 0
target_note:    db 0                    ; negative when the slide has no target
distance:       dw 0
gate_times:     db 0,0                  ; on, off

envelope_offset:
        and 31                          ; five bits with a sign
        xor 16
        sub 16
        add a,h
        bit 5,b
        jr z,add_offset
        ld (offset_sums+2),a
add_offset:
        exx
        add a,c
        ld c,a
        exx

counters:
        ld hl,0                         ; L the slide's countdown, H the level's drift
        inc l
        dec l
        call nz,pt3_advance_slide
        bit 7,c
        call nz,pt3_drift
        ld a,b
        and 15
        add a,h
        cp 16
        call nc,pt3_limit_level
volume: add a,0                         ; times 16
        ld e,a
        ld d,0
        ld hl,pt3_volumes-16
        add hl,de
        ld a,(hl)
        rr c
        jr c,output
envelope:
        or 0                            ; or AY_USE_ENVELOPE
output: ld (ay_registers+AY_LEVEL+number),a
        ld a,b
        and 0x90
        exx
        or b
        rrca
        ld b,a
        exx
gate_countdown:
        ld a,0
        or a
        call nz,pt3_advance_gate
        ENDMODULE
        ENDM

; In: HL a sample or ornament, A its index, DE the offset of that line.  Out: HL the line.  Spoils: AF, C.
        MACRO pt3_next_index kept_at
        inc a
        ld c,(hl)
        inc hl
        cp (hl)
        inc hl
        jr c,.within
        ld a,c
.within:
        ld (kept_at),a
        add hl,de
        ENDM

PT3_SOUNDING equ pt3_a.sounding+1-pt3_a.clear_note
PT3_ORNAMENT_INDEX equ pt3_a.indexes+1-pt3_a.clear_note
PT3_SAMPLE_INDEX equ pt3_a.indexes+2-pt3_a.clear_note
PT3_ORNAMENT equ pt3_a.ornament+1-pt3_a.clear_note
PT3_NOTE equ pt3_a.note+1-pt3_a.clear_note
PT3_SAMPLE equ pt3_a.sample+1-pt3_a.clear_note
PT3_SLIDE equ pt3_a.slide+1-pt3_a.clear_note
PT3_ROW_COUNTDOWN equ pt3_a.row_countdown-pt3_a.clear_note
PT3_ROW_SPACING equ pt3_a.row_spacing-pt3_a.clear_note
PT3_SLIDE_STEP equ pt3_a.slide_step-pt3_a.clear_note
PT3_SLIDE_INTERVAL equ pt3_a.slide_interval-pt3_a.clear_note
PT3_TARGET_NOTE equ pt3_a.target_note-pt3_a.clear_note
PT3_DISTANCE equ pt3_a.distance-pt3_a.clear_note
PT3_GATE_ON equ pt3_a.gate_times-pt3_a.clear_note
PT3_GATE_OFF equ pt3_a.gate_times+1-pt3_a.clear_note
PT3_SLIDE_COUNTDOWN equ pt3_a.counters+1-pt3_a.clear_note
PT3_DRIFT equ pt3_a.counters+2-pt3_a.clear_note
PT3_VOLUME equ pt3_a.volume+1-pt3_a.clear_note
PT3_ENVELOPE equ pt3_a.envelope+1-pt3_a.clear_note
PT3_GATE_COUNTDOWN equ pt3_a.gate_countdown+1-pt3_a.clear_note
