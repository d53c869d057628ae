; Runs at every frame, and keeps every register.
interrupt:
    push af
    push hl
    IF NEEDS_JOYSTICK
; The floating bus reads 255 just now, so anything else is a joystick.
    xor a
    in a,(31)
    ld (joystick_sample),a
    ENDIF
    ld hl,(frames)
    inc hl
    ld (frames),hl
    IF NEEDS_TIMER
    ld hl,(countdown)
    ld a,h
    or l
    jr z,.counted
    dec hl
    ld (countdown),hl
.counted:
    ENDIF
    IF USES_TRACK
    ld a,(music_loaded)
    or a
    call nz,.music
    ENDIF
    pop hl
    pop af
    ei
    ret

    IF USES_TRACK
.music:
    push bc
    push de
    push ix
    push iy
    exx
    ex af,af'
    push af
    push bc
    push de
    push hl
    ld ix,music_frame
    call call_player
    pop hl
    pop de
    pop bc
    pop af
    ex af,af'
    exx
    pop iy
    pop ix
    pop de
    pop bc
    ret
    ENDIF
