; The PT3 player's entry points other than music_frame. Each may spoil every register.

; Starts a module afresh, not playing, and clears the AY.  In: HL the module.
music_load:
        ld (pt3_module),hl
        push hl
        pop ix
        ld de,PT3_SAMPLES
        add hl,de
        ld (pt3_read_codes.sample+1),hl
        ld e,PT3_ORNAMENTS-PT3_SAMPLES
        add hl,de
        ld (pt3_select_ornament.ornaments+1),hl
        ld e,PT3_POSITIONS-PT3_ORNAMENTS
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
        IF PT3_BUILDS_VOLUMES
        call pt3_build_volumes
        ENDIF
        IF PT3_BUILDS_NOTES
        call pt3_build_notes
        ENDIF

        ld ix,pt3_a.clear_note
        ld de,pt3_b.clear_note-pt3_a.clear_note
        ld b,3
.channel:
        ld hl,pt3_blank
        ld (pt3_a.stream),hl
        ld (ix+PT3_SAMPLE),l
        ld (ix+PT3_SAMPLE+1),h
        ld (ix+PT3_ORNAMENT),l
        ld (ix+PT3_ORNAMENT+1),h
        ld (ix+PT3_VOLUME),15*16
        ld a,1
        ld (pt3_frame_countdown),a
        ld (ix+PT3_ROW_COUNTDOWN),a
        xor a
        ld (ix+PT3_ROW_SPACING),a
        ld (ix+PT3_NOTE),a
        ld (ix+PT3_ENVELOPE),a
        call pt3_read_codes.rest
        add ix,de
        djnz .channel

        ld hl,ay_registers
        ld b,pt3_cleared_end-ay_registers
.clear: ld (hl),a
        inc hl
        djnz .clear
        call ay_write
        call ay_write.shape
        jp pt3_start_row

; In: A 0 to pause, else play.
music_play:
        ld (pt3_playing),a
        ret

; In: A 0 to stop at the song's end, else loop.
music_loop:
        ld (pt3_looping),a
        ret

pt3_end_song:
        xor a
        ld (ay_registers+AY_MIXER),a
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
