; The PT3 player's way through a song. Reading a row can cost more than playing a frame, so it is shared between two:
; channel A's event is read as soon as the frame before has been sent, and those of B and C when their time comes.

; Reads a channel's next event.  Spoils: AF, BC, DE, HL, IX.
        MACRO pt3_read_event clear_note,stream,row_spacing,row_countdown
        ld ix,clear_note
        ld bc,(stream)
        call pt3_read_codes
        ld (stream),bc
        ld a,(row_spacing)
        ld (row_countdown),a
        ENDM

; Plays one frame. It may spoil every register.
music_frame:
        ld a,(pt3_playing)
        or a
        jr z,music_silence
        ld hl,pt3_frame_countdown
        dec (hl)
        jr nz,.channels

        ld a,(pt3_at_end)
        or a
        call nz,pt3_start_row
        jr c,pt3_end_song
        ld hl,pt3_b.row_countdown
        dec (hl)
        jr nz,.row_c
        pt3_read_event pt3_b.clear_note,pt3_b.stream,pt3_b.row_spacing,pt3_b.row_countdown
.row_c: ld hl,pt3_c.row_countdown
        dec (hl)
        jr nz,.row_done
        pt3_read_event pt3_c.clear_note,pt3_c.stream,pt3_c.row_spacing,pt3_c.row_countdown
.row_done:
        ld a,(pt3_speed)
        ld (pt3_frame_countdown),a

.channels:
        ld bc,0
        exx
        pt3_sound_channel pt3_a,0
        pt3_sound_channel pt3_b,1
        pt3_sound_channel pt3_c,2
        exx

; In: B the mixer, one place too high; C the envelope offset.
pt3_finish_frame:
        ld a,b
        rrca
        ld (ay_registers+AY_MIXER),a
        ld hl,(pt3_noise_base)          ; and the offset
        ld a,l
        add a,h
        ld (ay_registers+AY_NOISE),a

        ld a,c
        rla
        sbc a,a
        ld b,a
        ld hl,(pt3_envelope_base)
        add hl,bc
        ld de,(pt3_envelope_slide)
        add hl,de
        ld (ay_registers+AY_ENVELOPE),hl

        ld hl,pt3_envelope_countdown
        ld a,(hl)
        or a
        jr z,.write
        dec (hl)
        jr nz,.write
        ld a,(pt3_envelope_interval)
        ld (hl),a
        ld hl,(pt3_envelope_step)
        add hl,de
        ld (pt3_envelope_slide),hl
.write: ld hl,pt3_shape
        ld a,(hl)
        ld (hl),0
        ld (ay_registers+AY_SHAPE),a
        call ay_write
        ld a,(pt3_frame_countdown)
        dec a
        ret nz

; Does channel A's part of the next row.  Out: carry if the song is over instead.  Spoils: AF, BC, DE, HL, IX.
pt3_start_row:
        xor a
        ld (pt3_at_end),a
        ld hl,pt3_a.row_countdown
        dec (hl)
        ret nz
        ld hl,(pt3_a.stream)
        or (hl)
        call z,pt3_next_pattern
        ret c
        pt3_read_event pt3_a.clear_note,pt3_a.stream,pt3_a.row_spacing,pt3_a.row_countdown
        or a
        ret

; Points the three streams at the next position's pattern.
; In: A 0.  Out: carry if the song is over, and then the next frame played comes here again.  Spoils: AF, BC, DE, HL.
pt3_next_pattern:
        ld (pt3_noise_base),a
        ld bc,(pt3_module)
        ld hl,(pt3_position)
        ld a,(hl)
        inc a
        jr nz,.position
        ld a,(pt3_looping)
        or a
        jr z,.over
        ld hl,PT3_LOOP_POSITION
        add hl,bc
        ld e,(hl)
        ld d,0
        ld hl,PT3_POSITIONS
        add hl,bc
        add hl,de
.position:
        ld a,(hl)
        inc hl
        ld (pt3_position),hl
        ld hl,PT3_PATTERNS
        add hl,bc
        call .address
        ld l,a
        ld h,0
        add hl,hl
        add hl,de
        call .address
        ld (pt3_a.stream),de
        call .address
        ld (pt3_b.stream),de
        call .address
        ld (pt3_c.stream),de
        or a
        ret
.over:  inc a
        ld (pt3_at_end),a
        ld (pt3_frame_countdown),a
        ld (pt3_a.row_countdown),a
        scf
        ret
; Reads an offset at HL, and gives its address in DE.
.address:
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ex de,hl
        add hl,bc
        ex de,hl
        ret
