; CHOOSE.

    IF USES_CHOOSE
command_choose:
    call select_first
    call open_menu
.again:
    call run_menu
    jr c,.again
    ret
    ENDIF

    IF USES_CHOOSE_TIMED
; Arguments: frames, whether the timeout is a GOSUB, and its target.
command_choose_timed:
    call select_first
    call check_menu
    push hl
    call start_timer_from
; A menu with no time at all is never seen selected.
    push af
    call nz,draw_selected
    pop af
    call z,draw_unselected
.again:
    call run_menu
    jr c,.again
    pop hl
    ret nz
    ld a,255
    ld (selection),a
    ld (option_value),a
    call command_clearoptions
    inc hl
    inc hl
    IF USES_TIMEOUT_CALL
    cp (hl)
    call nz,push_story_pointer
    ENDIF
    inc hl
    jp go_to_target
    ENDIF

    IF USES_CHOOSE_CHANGED
; Argument: the subroutine's target. The opcode of `command_choose_again` follows it, for the subroutine to return to.
command_choose_changed:
    call select_first
.call:
    call push_story_pointer
    jp go_to_target

command_choose_again:
    call open_menu
    call run_menu
    ret nc
    ld hl,(story_pointer)
    dec hl
    ld (story_pointer),hl
    ld de,-TARGET_SIZE
    add hl,de
    jr command_choose_changed.call
    ENDIF

    IF NEEDS_MENU
; With no options the selection stays as asked for, since an IF CHANGED subroutine may yet add them.
; Spoils: AF, B.
select_first:
    ld a,(menu_first)
    ld (selection),a
; Out: Z if there are no options.  Spoils: AF, B.
limit_selection:
    ld a,(option_count)
    or a
    ret z
    ld b,a
    ld a,(selection)
    cp b
    ret c
    xor a
    ld (selection),a
    inc a
    ret

; Spoils: AF, B.
check_menu:
    call limit_selection
    ret nz
    ld a,ERROR_NO_OPTIONS
    jp system_error

; Starts a menu that has no time limit.
open_menu:
    call check_menu
    IF NEEDS_TIMER
    xor a
    ld (timed),a
    ENDIF
; Spoils: AF, BC, DE, HL.
draw_selected:
    call find_bullet
    ld a,SELECTED_BULLET
    jp nz,animate_cell
    ret

draw_unselected:
    call find_bullet
    ld a,BULLET
    jp nz,put_in_cell
    ret

; Out: B row and C column of the selected option's bullet, or Z if none is drawn.  Spoils: AF, DE, HL.
find_bullet:
    IF USES_MENUCONFIG
    ld a,(menu_bullets)
    or a
    ret z
    ENDIF
    ld a,(selection)
    call find_option
    ld c,(hl)
    IF NEEDS_OPTION_CALL
    res OPTION_CALLS,c
    ENDIF
    inc hl
    ld b,(hl)
    ld a,b
    cp NO_ROW
    ret

menu_idle:
    halt
    call draw_selected
; Runs the menu until something happens.
; Out: carry after a move; else NZ after a choice, which has set `story_pointer`, or Z when time is up.  Spoils: all.
run_menu:
    call read_menu_keys
    IF USES_CHOOSE_TIMED
    jr nz,.key_down
    call timed_out
    ret z
    jr menu_idle
.key_down:
    ELSE
    jr z,menu_idle
    ENDIF
    ld hl,menu_across
    rrca
    jr c,.forward
    rrca
    jr c,.back
    inc hl
    rrca
    jr c,.forward
    rrca
    jr nc,menu_confirmed

.back:
    ld a,(selection)
    or a
    jr z,menu_idle
    sub (hl)
    jr c,menu_idle
    jr .move

.forward:
    ld bc,(option_count)
    dec c
    ld a,b
    cp c
    jr z,menu_idle
    add a,(hl)
    jr c,menu_idle
    inc c
    cp c
    jr nc,menu_idle

.move:
    push af
    call draw_unselected
    pop af
    ld (selection),a
.held:
    call draw_selected
    call read_menu_keys
    scf
    ret z
    halt
    jr .held

menu_confirmed:
    call command_clearoptions
    call await_release
    ld a,(selection)
    call find_option
    IF NEEDS_OPTION_CALL
    bit OPTION_CALLS,(hl)
    call nz,push_story_pointer
    ENDIF
    inc hl
    inc hl
    IF USES_OPTIONVAL
    ld a,(hl)
    ld (option_value),a
    inc hl
    ENDIF
    call go_to_target
    or 1
    ret
    ENDIF
