; The options that wait for a CHOOSE.

    IF NEEDS_OPTION_TABLE
; In: A index.  Out: HL that option.  Spoils: B, DE.
find_option:
    ld hl,options - OPTION_SIZE
    ld de,OPTION_SIZE
    ld b,a
    inc b
.next:
    add hl,de
    djnz .next
    ret
    ENDIF

; Each takes a target from the story; those with a value take that from the accumulator.
    IF USES_VALUED_OPTION_CALL
command_valued_option_call:
    ld b,1 << OPTION_CALLS
    jr add_option
    ENDIF

    IF USES_VALUED_OPTION
command_valued_option:
    ld b,0
    jr add_option
    ENDIF

    IF USES_OPTION_CALL
command_option_call:
    ld b,1 << OPTION_CALLS
    jr add_counted_option
    ENDIF

    IF NEEDS_OPTION
command_option:
    ld b,0
add_counted_option:
    IF USES_OPTIONVAL
    ld a,(option_count)
    ld c,a
    ENDIF
; In: HL target, C value, B the GOSUB bit.
add_option:
    ld a,(option_count)
    cp MOST_OPTIONS
    ld a,ERROR_TOO_MANY_OPTIONS
    jp z,system_error
    push hl
    push bc
    IF USES_MENUCONFIG
    ld bc,NO_ROW << 8
    ld a,(menu_bullets)
    or a
    ld a,BULLET
    call nz,draw_wide_glyph
    ELSE
    ld a,BULLET
    call draw_wide_glyph
    ENDIF
    push bc
    ld hl,option_count
    ld a,(hl)
    inc (hl)
    call find_option
    pop de
    pop bc
    ld a,e
    or b
    ld (hl),a
    inc hl
    ld (hl),d
    inc hl
    IF USES_OPTIONVAL
    ld (hl),c
    inc hl
    ENDIF
    ex de,hl
    pop hl
    ld bc,TARGET_SIZE
    ldir
option_added:
    ret

; Moves the bullets that are in the current window up a row.
; Spoils: AF, BC, DE, HL.
scroll_options:
    ld a,(option_count)
.option:
    sub 1
    ret c
    push af
    call find_option
    call .move
    pop af
    jr .option
.move:
    ld a,(hl)
    add a,a
    add a,a
    add a,a
    ld de,(window_left)
    call .within
    ret c
    inc hl
    ld a,(hl)
    ld de,(window_top)
    call .within
    ret c
    ld a,(hl)
    dec (hl)
    cp e
    ret nz
    ld a,ERROR_OPTION_LOST
    jp system_error
; In: A number, E and D its limits.  Out: carry if it is outside them.
.within:
    cp e
    ret c
    ld b,a
    ld a,d
    cp b
    ret
    ENDIF

    IF USES_CLEAROPTIONS || NEEDS_MENU
command_clearoptions:
    xor a
    ld (option_count),a
    ret
    ENDIF

    IF USES_MENUCONFIG
; Arguments: the step across, the step down, the first selection, and whether bullets are drawn.
command_menuconfig:
    ld de,menu_across
    ld bc,4
    ldir
    ret
    ENDIF

    IF USES_NUMOPTIONS
command_numoptions:
    ld a,(option_count)
    ret
    ENDIF

    IF USES_OPTIONSEL
command_optionsel:
    ld a,(selection)
    ret
    ENDIF

    IF USES_OPTIONVAL
command_optionval:
    ld a,(option_value)
    ret
    ENDIF
