; The PT3 player's entry points, and its way through a song. Each entry point may spoil every register.

; Starts a module afresh, not playing, and clears the AY.  In: HL the module.
music_load:
        ld (pt3_module),hl
        push hl
        pop ix
        ld de,PT3_POSITIONS
        add hl,de
        ld (pt3_position),hl
        ld a,(ix+PT3_FIRST_SPEED)
        ld (pt3_speed),a
        ld a,(ix+PT3_VERSION_DIGIT)
        sub '0'
        cp 10
        jr c,.version
        ld a,6
.version:
        ld (pt3_version),a
        IF PT3_NOTE_TABLES > 1
        call pt3_build_notes
        ENDIF
        ld hl,pt3_cleared
        ld b,pt3_cleared_end-pt3_cleared
        call .clear
        ld hl,pt3_frame_countdown
        inc (hl)
        ld de,pt3_channel_a+PT3_STREAM
        call .channel
        ld de,pt3_channel_b+PT3_STREAM
        call .channel
        ld de,pt3_channel_c+PT3_STREAM
        call .channel
        ld hl,ay_registers
        ld b,14
        call .clear
        call ay_write
        jp ay_write.shape
.channel:
        ld hl,pt3_fresh_channel
        ld bc,pt3_blank-pt3_fresh_channel
        ldir
        ret
.clear: ld (hl),0
        inc hl
        djnz .clear
        ret

; In: A 0 to pause, else play.
music_play:
        ld (pt3_playing),a
        ret

; In: A 0 to stop at the song's end, else loop.
music_loop:
        ld (pt3_looping),a
        ret

; Pauses and silences the music. It does not read the module.
music_silence:
        xor a
        ld (pt3_playing),a
        ld h,a
        ld l,a
        ld (ay_registers+AY_LEVEL),hl
        ld (ay_registers+AY_LEVEL+2),a
        ld (ay_registers+AY_SHAPE),a
        jp ay_write

; Plays one frame.
music_frame:
        ld a,(pt3_playing)
        or a
        jr z,music_silence
        xor a
        ld (pt3_envelope_offset),a
        ld (ay_registers+AY_MIXER),a
        ld (ay_registers+AY_SHAPE),a
        ld hl,pt3_frame_countdown
        dec (hl)
        jr nz,.channels

        ld ix,pt3_channel_a
        dec (ix+PT3_ROW_COUNTDOWN)
        jr nz,.row_b
        ld hl,(pt3_channel_a+PT3_STREAM)
        ld a,(hl)
        or a
        call z,pt3_next_pattern
        jr c,music_silence
        call pt3_read_event
.row_b: ld ix,pt3_channel_b
        dec (ix+PT3_ROW_COUNTDOWN)
        call z,pt3_read_event
        ld ix,pt3_channel_c
        dec (ix+PT3_ROW_COUNTDOWN)
        call z,pt3_read_event
        ld a,(pt3_speed)
        ld (pt3_frame_countdown),a

.channels:
        ld ix,pt3_channel_a
        ld hl,(ay_registers+AY_TONE)
        call pt3_sound_channel
        ld (ay_registers+AY_TONE),hl
        ld (ay_registers+AY_LEVEL),a
        ld ix,pt3_channel_b
        ld hl,(ay_registers+AY_TONE+2)
        call pt3_sound_channel
        ld (ay_registers+AY_TONE+2),hl
        ld (ay_registers+AY_LEVEL+1),a
        ld ix,pt3_channel_c
        ld hl,(ay_registers+AY_TONE+4)
        call pt3_sound_channel
        ld (ay_registers+AY_TONE+4),hl
        ld (ay_registers+AY_LEVEL+2),a

        ld hl,(pt3_noise_base)          ; and the offset
        ld a,l
        add a,h
        ld (ay_registers+AY_NOISE),a

        ld a,(pt3_envelope_offset)
        ld e,a
        rla
        sbc a,a
        ld d,a
        ld hl,(pt3_envelope_base)
        add hl,de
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
.write: jp ay_write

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
        ld (pt3_channel_a+PT3_STREAM),de
        call .address
        ld (pt3_channel_b+PT3_STREAM),de
        call .address
        ld (pt3_channel_c+PT3_STREAM),de
        or a
        ret
.over:  inc a
        ld (pt3_frame_countdown),a
        ld (pt3_channel_a+PT3_ROW_COUNTDOWN),a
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
