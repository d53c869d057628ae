; The game's entry point.
; In: HL any number that differs from one run to the next. Interrupts off, bank 0 and the 48K ROM paged in.
start:
    ld sp,stack
    exx
    ld hl,vectors
    ld bc,256
    ld a,HIGH interrupt_jump
    call .fill
    ld hl,interrupt_jump
    ld (hl),0xc3
    ld hl,interrupt
    ld (interrupt_jump + 1),hl
    ld hl,frames
    ld bc,variables - frames - 1
    xor a
    call .fill
; The stack may be in the workspace, so this cannot be a call.
    IF workspace_end - workspace > 1
    ld hl,workspace
    ld de,workspace + 1
    ld bc,workspace_end - workspace - 1
    ld (hl),a
    ldir
    ENDIF
    IF USES_BUFFER
    ld hl,PICTURE_BUFFER
    ld bc,6911
    call .fill
    ENDIF
    ld (border),a
    out (0xfe),a
    exx
    ld (frames),hl

    ld hl,.first_window
    ld de,window
    ld bc,WINDOW_SIZE
    ldir
    IF USES_WINDOW
    ld hl,window
    ld de,windows
    ld c,WINDOW_SIZE
    ldir
    ld hl,windows
    ld c,7 * WINDOW_SIZE
    ldir
    ENDIF
    IF NEEDS_RETURNS
    ld hl,returns
    ld (return_top),hl
    ENDIF
    ld a,255
    ld (save_result),a
    ld a,1
    ld (menu_down),a
    ld (menu_bullets),a
    IF BANKED
    ld a,BASIC_ROM
    ld (paging),a
    ENDIF
    IF DISK
    ld a,DOS_ROMS
    ld (disk_paging),a
    ENDIF

    ld a,HIGH vectors
    ld i,a
    im 2
    ei
; The first interrupt tells whether there is a joystick.
    halt

    IF LOAD_PAUSE
    ld hl,LOAD_PAUSE
    call start_timer
.pause:
    halt
    call timed_out
    jr z,.paused
    call .any_key
    jr z,.pause
.held:
    halt
    call .any_key
    jr nz,.held
.paused:
    ENDIF

    call clear_window
    IF USES_RANDOM
    call command_randomize
    ENDIF
    ld hl,.first_step
    call go_to_target
    ld hl,variables
    ld de,variables + 1
    ld bc,255
    ld (hl),b
    jp begin_story

; In: HL first byte, BC bytes after it, A value.
.fill:
    ld (hl),a
    ld d,h
    ld e,l
    inc de
    ldir
    ret

    IF LOAD_PAUSE
; Out: NZ if any key is down, shifts and joystick included.
.any_key:
    xor a
    in a,(0xfe)
    cpl
    and 0x1f
    ret nz
    call command_kempston
    and 0x1f
    ret
    ENDIF

.first_window:
    DB 0, 255, 0, 23, 0, 0, DEFAULT_ATTRIBUTE, 0
.first_step:
    DS TARGET_SIZE
