; Scrolling by several rows costs no more than by one. So on the window's last row the printer counts the line breaks
; that the text in its buffer is sure to make, scrolls for them all, and moves the pen up with the text.

; In: HL in the text buffer, not at a space that will be dropped. A the window's last row, where the pen is.
; Spoils: all but HL.
scroll_ahead:
    ld bc,(window_top)
    sub c
    ret z
    ld c,a
    IF USES_PAGEPAUSE || EARLY
    ld a,(page_pause)
    or a
    IF EARLY
    ret z
    ELSE
    jr z,.limited
    ENDIF
; The player sees the screen at the next page pause, so it must have caught up by then.
    ld a,(line_count)
    or a
    jp m,.limited
    sub c
    ret nc
    neg
    ld c,a
.limited:
    ENDIF
    ld b,0
    push bc
    pop iy
    push hl

; IYH counts the breaks, and IYL how many more are allowed.
    call find_run
.line:
    IF TEXT_HAS_WIDE_GLYPHS
; A wide space that does not fit may still not break the line.
    jr c,.counted
    ld a,(hl)
    cp SPACE
    jr z,.counted
    ELSE
    dec l
.dropped_space:
    inc l
    ld a,(hl)
    cp SPACE
    jr z,.dropped_space
    ENDIF
    cp NEWLINE
    jr z,.newline
    call find_whole_line
    jr nz,.break
    jr .counted
.newline:
    inc l
    call find_whole_line
.break:
    inc iyh
    dec iyl
    jr nz,.line

.counted:
    ld a,iyh
    or a
    jr z,.done
    ld hl,pen_y
    ld b,a
.raise:
    dec (hl)
    IF NEEDS_OPTION
    exx
    call scroll_options
    exx
    ENDIF
    djnz .raise
    ld a,iyh
    call scroll_rows
.done:
    pop hl
    ret
