; Waiting for time to pass, or for the confirm key.

    IF NEEDS_TIMER
; In: HL the address of a number of frames.  Out: NZ unless it is 0.  Spoils: AF, HL.
start_timer_from:
    ld a,(hl)
    inc hl
    ld h,(hl)
    ld l,a
; In: HL frames.  Out: NZ unless it is 0.  Spoils: AF.
start_timer:
    ld (countdown),hl
    ld a,1
    ld (timed),a
    ld a,h
    or l
    ret

; Out: Z if the wait has a time limit, and has reached it.  Spoils: AF, HL.
timed_out:
    ld hl,(countdown)
    ld a,(timed)
    dec a
    or h
    or l
    ret
    ENDIF

    IF USES_WAIT
command_wait:
    call start_timer_from
wait_poll:
    call timed_out
    ret z
wait_idle:
    halt
    jr wait_poll
    ENDIF

    IF USES_PAUSE
command_pause:
    push hl
    call find_icon_cell
    pop hl
    call start_timer_from
    call confirm_poll
    jr end_wait
    ENDIF

    IF USES_WAITKEY
command_waitkey:
    call find_icon_cell
    call await_confirm
    ENDIF
    IF USES_WAITKEY || USES_PAUSE
end_wait:
    ld a,SPACE
    call put_in_cell
    call restart_count
    jp await_release

; Out: B row, C column.  Spoils: all.
find_icon_cell:
    call align_pen
    ld bc,(pen_x)
    jp pixel_address
    ENDIF

    IF NEEDS_ICON
; Shows the wait icon until confirm is down.
; In: B row, C column.  Spoils: AF, DE, HL.
await_confirm:
    IF NEEDS_TIMER
    xor a
    ld (timed),a
    ENDIF
confirm_poll:
    ld a,WAIT_ICON
    call animate_cell
    push bc
    call read_menu_keys
    pop bc
    bit KEY_CONFIRM,a
    ret nz
    IF USES_PAUSE
    call timed_out
    ret z
    ENDIF
confirm_idle:
    halt
    jr confirm_poll
    ENDIF
