; The WYZ player's entry points, each of which may spoil every register. It plays songs as lib/audio/wyz_song.ts
; rewrites them, with the instruments that lib/audio/wyz_instruments.ts lays out.

; Stops the music and goes to the start of a track.  In: HL the track.
music_load:
        ld a,(hl)
        dec a
        ld (wyz_tempo_count),a
        ld de,wyz_tempo
        ld bc,4
        ldir
        ld de,wyz_channel_a
        ld c,4
.stream:
        ld a,(hl)                       ; the distance to the stream from the second byte of this word
        inc hl
        add a,l
        ld (de),a
        inc de
        ld a,(hl)
        adc a,h
        ld (de),a
        inc de
        inc hl
        xor a
        ld b,WYZ_CHANNEL_SIZE-2
.clear: ld (de),a
        inc de
        djnz .clear
        dec c
        jr nz,.stream

; Stops the music, but the streams keep their places. It does not read the track.
music_silence:
        xor a
        ld h,a
        ld l,a
        ld (wyz_playing),a
        ld (wyz_drum),hl
        ld (wyz_envelope_period),hl
        ld (wyz_shape),a
        ld (wyz_channel_a+WYZ_PERIOD),hl
        ld (wyz_channel_a+WYZ_LEVEL),a
        ld (wyz_channel_b+WYZ_PERIOD),hl
        ld (wyz_channel_b+WYZ_LEVEL),a
        ld (wyz_channel_c+WYZ_PERIOD),hl
        ld (wyz_channel_c+WYZ_LEVEL),a
        call wyz_copy_registers
        jp ay_write

; In: A 0 to stop, else play.
music_play:
        or a
        jr z,music_silence
        ld (wyz_playing),a
        ret

; In: A 0 to stop at the song's end, else loop.
music_loop:
        ld (wyz_looping),a
        ret

; Plays one frame. What the song does now reaches the chip two frames later.
music_frame:
        ld a,(wyz_shape)
        or a
        jr z,.write
        ld (wyz_last_shape),a
.write: call ay_write
        jr z,.copy
        xor a
        ld (wyz_shape),a
.copy:  call wyz_copy_registers
        call wyz_play_drum
        ld a,(wyz_playing)
        or a
        ret z
        ld hl,wyz_tempo_count
        inc (hl)
        ld a,(wyz_tempo)
        sub (hl)
        jr nz,.instruments
        ld (hl),a
        ld a,(wyz_looping)
        ld c,a
        ld ix,wyz_channel_a
        call wyz_play_row
        ld ix,wyz_channel_b
        call nc,wyz_play_row
        ld ix,wyz_channel_c
        call nc,wyz_play_row
        jr c,music_silence
        ld c,1
        ld ix,wyz_drum_stream
        call wyz_play_row
.instruments:
        ld ix,wyz_channel_a
        call wyz_step_instrument
        ld ix,wyz_channel_b
        call wyz_step_instrument
        ld ix,wyz_channel_c
        jp wyz_step_instrument

; Spoils: A, HL.
wyz_copy_registers:
        ld hl,(wyz_channel_a+WYZ_PERIOD)
        ld (ay_registers+AY_TONE),hl
        ld hl,(wyz_channel_b+WYZ_PERIOD)
        ld (ay_registers+AY_TONE+2),hl
        ld hl,(wyz_channel_c+WYZ_PERIOD)
        ld (ay_registers+AY_TONE+4),hl
        ld hl,WYZ_TONES_ONLY*256
        ld (ay_registers+AY_NOISE),hl
        ld a,(wyz_channel_a+WYZ_LEVEL)
        ld (ay_registers+AY_LEVEL),a
        ld a,(wyz_channel_b+WYZ_LEVEL)
        ld (ay_registers+AY_LEVEL+1),a
        ld a,(wyz_channel_c+WYZ_LEVEL)
        ld (ay_registers+AY_LEVEL+2),a
        ld hl,(wyz_envelope_period)
        ld (ay_registers+AY_ENVELOPE),hl
        ld a,(wyz_shape)
        ld (ay_registers+AY_SHAPE),a
        ret
