; The commands that print single glyphs, and the settings for printing.

command_char EQU print_glyph

    IF USES_REPCHAR
; Arguments: code, count.
command_repchar:
    inc hl
    ld c,a
    ld a,(hl)
    ld hl,print_glyph
    jr repeat
    ENDIF

    IF USES_TAB
command_tab:
    IF EARLY
    ld hl,.skip_space
    jr repeat
.skip_space:
    call space_width
    jp reserve
    ELSE
    ld hl,print_space
    jr repeat
    ENDIF
    ENDIF

    IF USES_BACKSPACE
command_backspace:
    ld hl,backspace
    jr repeat
    ENDIF

    IF USES_NEWLINE
command_newline:
    ld hl,line_break
    ENDIF

    IF USES_REPCHAR || USES_TAB || USES_BACKSPACE || USES_NEWLINE
; In: HL routine, A how many times (0 is 256), C what the routine gets in A.
repeat:
    ld (.routine + 1),hl
    ld b,a
.again:
    push bc
    ld a,c
.routine:
    call 0
    pop bc
    djnz .again
    ret
    ENDIF

    IF USES_BACKSPACE || (USES_TAB && EARLY)
; Out: A.  Spoils: F, HL.
space_width:
    ld a,(charset)
    xor SPACE
    ld l,a
    ld h,HIGH glyph_widths
    ld a,(hl)
    ret
    ENDIF

    IF USES_BACKSPACE
backspace:
    call space_width
    ld e,a
    ld hl,(window_left)
    ld bc,(pen_x)
    ld a,c
    sub l
    cp e
    jr nc,.step_back
    ld a,(window_top)
    cp b
    jr z,.erase
    dec b
    ld a,(line_count)
    or a
    jp m,.counted
    dec a
    ld (line_count),a
.counted:
; The line above is taken to end at the last whole space short of the window's edge.
    ld c,l
.find_end:
    ld a,c
    add a,e
    jr c,.step_back
    cp h
    jr nc,.step_back
    ld c,a
    jr .find_end
.step_back:
    ld a,c
    sub e
    ld c,a
.erase:
    ld (pen_x),bc
    push bc
    call print_space
    pop bc
    ld (pen_x),bc
    ret
    ENDIF

    IF USES_CHARSET
command_charset:
    and 7
    jr z,.store
    ld a,128
.store:
    ld (charset),a
    ret
    ENDIF

    IF USES_TYPERATE
; Arguments: the turns of the delay loop, low byte first.
command_typerate:
    ld de,typerate
    ldi
    ldi
    ret
    ENDIF
