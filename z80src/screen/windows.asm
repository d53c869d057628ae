; Windows and the pen.

    IF EARLY
command_clear:
    xor a
    ld (option_count),a
    jp clear_window
    ELSE
command_clear EQU clear_window
    ENDIF

    IF USES_MARGINS
; Arguments: column, row, width, height.
command_margins:
    call read_rectangle
; A size of 0 counts as 1.
    ld a,e
    cp 1
    adc a,c
    add a,a
    add a,a
    add a,a
    dec a
    ld h,a
    ld a,c
    add a,a
    add a,a
    add a,a
    ld l,a
    ld (window_left),hl
    ld a,d
    cp 1
    adc a,b
    dec a
    ld h,a
    ld l,b
    ld (window_top),hl
    ENDIF
; Spoils: AF.
home_pen:
    ld a,(window_left)
    ld (pen_x),a
    ld a,(window_top)
    ld (pen_y),a
restart_count:
    xor a
    ld (line_count),a
    ret

    IF USES_AT
; Arguments: column and row, within the window.
command_at:
    call read_cell
    call home_pen
    ld a,c
    add a,a
    add a,a
    add a,a
    ld hl,pen_x
    ld de,(window_right)
    call .move
    ld a,b
    inc hl
    ld de,(window_bottom)
; In: A distance, HL the pen's place at the window's edge, E the opposite edge.
.move:
    add a,(hl)
    ret c
    ld d,a
    ld a,e
    cp d
    ret c
    ld (hl),d
    ret
    ENDIF

    IF USES_CENTER
command_center:
    call find_centre
    ld (pen_x),a
    ret
    ENDIF

    IF USES_CENTER || USES_PAGEPAUSE
; Out: A the pixel in the middle of the window.  Spoils: F, HL.
find_centre:
    ld hl,(window_left)
    ld a,h
    add a,l
    rra
    ret
    ENDIF

    IF USES_XPOS
command_xpos:
    ld a,(pen_x)
    rrca
    rrca
    rrca
    and 31
    ret
    ENDIF

    IF USES_YPOS
command_ypos:
    ld a,(pen_y)
    ret
    ENDIF

    IF USES_WINDOW
command_window:
    push af
    ld a,(window_number)
    call .find
    ex de,hl
    ldir
    pop af
    and 7
    ld (window_number),a
    call .find
    ldir
    ret
; In: A number.  Out: HL that window, DE the current one, BC their size.
.find:
    ASSERT WINDOW_SIZE == 8
    add a,a
    add a,a
    add a,a
    ld c,a
    ld b,0
    ld hl,windows
    add hl,bc
    ld de,window
    ld c,WINDOW_SIZE
    ret
    ENDIF

    IF USES_PAGEPAUSE
command_pagepause:
    ld (page_pause),a
    ret
    ENDIF

; Moves the pen to the next line, scrolling the window when it is on the last one, and pausing when a page is full.
; Spoils: all.
line_break:
    ld a,(window_left)
    ld hl,pen_x
    ld (hl),a
    inc hl
    ld a,(window_bottom)
    cp (hl)
    jr z,.on_last_row
    inc (hl)
    jr .moved
.on_last_row:
    IF EARLY
    ld a,(page_pause)
    or a
    jp z,command_clear
    ENDIF
    IF NEEDS_OPTION
    call scroll_options
    ENDIF
    call scroll_window
.moved:
    IF USES_PAGEPAUSE
    ld a,(page_pause)
    or a
    ret z
    ld hl,(window_top)
    ld a,h
    sub l
    ret z
    ld hl,line_count
    inc (hl)
    dec a
    cp (hl)
    ret nc

    call find_centre
    ld bc,(pen_x)
    ld c,a
    call pixel_address
    call await_confirm
    push bc
    call await_release
    pop bc
    call blank_row
    jp restart_count
    ELSE
    ret
    ENDIF
