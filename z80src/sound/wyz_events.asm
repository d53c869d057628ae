; Reads a WYZ stream. Throughout, IX is the channel and HL the place in its stream.

WYZ_REST equ 1
WYZ_HOLD equ 62
WYZ_SET_INSTRUMENT equ 0x3F
WYZ_START_DRUM equ 0x7F
WYZ_SET_ENVELOPE equ 0xBF

; Plays one row.  In: IX, C 0 if the stream's end is the song's.  Out: carry if it has ended.  Spoils: AF, B, DE, HL.
wyz_play_row:
        ld a,(ix+WYZ_ROWS_LEFT)
        or a
        jr nz,.count
        ld l,(ix+WYZ_STREAM)
        ld h,(ix+WYZ_STREAM+1)
.event: ld a,(hl)
        or a
        jr z,.end
        inc hl
        cp WYZ_SET_INSTRUMENT
        jr z,.instrument
        cp WYZ_SET_ENVELOPE
        jr z,.envelope
        cp WYZ_START_DRUM
        jr z,.drum
        call .time
        cp WYZ_HOLD
        jr z,.hold
        or a
        call nz,wyz_play_note
.count: dec (ix+WYZ_ROWS_LEFT)
        or a
        ret
.hold:  srl (ix+WYZ_ROWS_LEFT)
        jr .count

.drum:  ld a,(hl)
        inc hl
        call .time
        ld hl,wyz_drums
        call wyz_word
        ld (wyz_drum),hl
        jr .count

.envelope:
        ld a,(hl)
        inc hl
        ld (wyz_envelope_setting),a
        ld (ix+WYZ_LEVEL),AY_USE_ENVELOPE
        jr .event

.instrument:
        call wyz_set_instrument
        jr .event

; After the terminator comes the distance back to the loop point, or 0 if the stream then stays idle.
.end:   call .keep_place
        ld a,c
        cp 1
        ret c
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld a,d
        or e
        ret z
        sbc hl,de
        jr .event

; In: A a timed byte.  Out: A its value.
.time:  ld b,1
        bit 6,a
        jr z,.long
        inc b
.long:  or a
        jp p,.rows
        sla b
        sla b
.rows:  ld (ix+WYZ_ROWS_LEFT),b
        and 63
.keep_place:
        ld (ix+WYZ_STREAM),l
        ld (ix+WYZ_STREAM+1),h
        ret

; Reads an instrument's number and modifier.  Spoils: AF, DE.
wyz_set_instrument:
        ld a,(hl)
        inc hl
        push hl
        ld hl,wyz_instruments
        call wyz_word
        ld (ix+WYZ_INSTRUMENT),l
        ld (ix+WYZ_INSTRUMENT+1),h
        ld (ix+WYZ_STEP),l
        ld (ix+WYZ_STEP+1),h
        pop de
        ld a,(de)
        inc de
        ld hl,wyz_tempo
        bit 5,a
        jr z,.slower
        dec (hl)
.slower:
        bit 6,a
        jr z,.modifier
        inc (hl)
.modifier:
        ex de,hl
        and 0x9F
        ld (ix+WYZ_MODIFIER),a
        res 4,(ix+WYZ_LEVEL)
        xor a
        ld (ay_registers+AY_SHAPE),a
        ld (wyz_shape),a
        ret

; In: A a note or WYZ_REST.  Spoils: AF, B, DE, HL.
wyz_play_note:
        cp WYZ_REST
        jr z,.rest
        ld (ix+WYZ_NOTE),a
        ld l,(ix+WYZ_INSTRUMENT)
        ld (ix+WYZ_STEP),l
        ld l,(ix+WYZ_INSTRUMENT+1)
        ld (ix+WYZ_STEP+1),l
        call wyz_period
        bit 4,(ix+WYZ_LEVEL)
        jr z,.period
        ld a,(wyz_envelope_setting)
        ld e,a
        rrca
        rrca
        and 6
        or 8
        ld (wyz_shape),a
        ld (wyz_last_shape),a
        push hl
        ld a,e
        rrca
        and 3
        cp 1
        adc a,1                         ; 2, 2, 3 or 4 halvings
        ld b,a
.halve: srl h
        rr l
        djnz .halve
        ld a,h
        and 3
        ld h,a
        ld (wyz_envelope_period),hl
        pop hl
        bit 0,e
        jr nz,.period
.no_tone:
        ld hl,0
.period:
        ld (ix+WYZ_PERIOD),l
        ld (ix+WYZ_PERIOD+1),h
        ret
.rest:  xor a
        bit 4,(ix+WYZ_LEVEL)
        jr nz,.envelope_rest
        ld (ix+WYZ_LEVEL),a
        jr .no_tone
.envelope_rest:
        ld (wyz_shape),a
        ld hl,0xFFFF
        ld (wyz_envelope_period),hl
        jr .no_tone

; In: A a note. One beyond the table plays as the nearest in it.  Out: HL its period.  Spoils: AF, DE.
wyz_period:
        ld hl,wyz_notes
        cp 62
        jr c,wyz_word
        rla
        ld a,61
        jr nc,wyz_word
        ld a,2
; In: HL a table of words, A an index.  Out: HL the word.  Spoils: AF, DE.
wyz_word:
        ld e,a
        ld d,0
        add hl,de
        add hl,de
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ret
