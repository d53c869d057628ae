; Printing text with word wrap. A fragment is unpacked a bufferful at a time, and a word that the buffer cuts short is
; carried over to the next.

    IF USES_TEXT
; The packed fragment follows in the story.
command_text:
    ld hl,(story_pointer)
    call text_open
    ld de,text_buffer
.fill:
    call text_fill
    push hl
    sbc a,a
    ld (text_ended),a
    push af
    xor a
    ld (de),a
    ld hl,text_buffer
    call print_items
    pop af
    pop de
    jr c,.ended
    ld de,text_buffer
.carry_over:
    ld a,(hl)
    or a
    jr z,.fill
    ldi
    jr .carry_over
.ended:
    ld (story_pointer),de
    ret
    ENDIF

    IF USES_PRINT
command_print:
    ld l,a
    ld h,0
    call write_decimal
    ld a,1
    ld (text_ended),a
    ENDIF

    IF NEEDS_WORDS
; Prints words, spaces and newlines up to a 0, but not the last word unless `text_ended`.
; In: HL in the text buffer.  Out: HL what is left.  Spoils: all.
print_items:
    IF FAST
    call print_run
    ENDIF
.item:
    ld a,(hl)
    or a
    ret z
    push hl
    cp SPACE
    jr z,.space
    cp NEWLINE
    jr nz,.word
    call line_break
    xor a
    ld (skip_spaces),a
.done:
    pop hl
    inc l
    jr print_items

.space:
    ld a,(skip_spaces)
    or a
    jr nz,.done
    call print_space
    ld a,(skip_spaces)
    or a
    jr z,.done
    ld a,(window_left)
    ld (pen_x),a
    jr .done

.word:
    ld bc,0
    ld d,HIGH glyph_widths
.measure:
    ld e,a
    IF USES_CHARSET
    ld a,(charset)
    xor e
    ld e,a
    ENDIF
    ld a,(de)
    add a,c
    ld c,a
    IF !WIDTHS_WRAP
    jr nc,.narrow_enough
    set NEVER_FITS,b
.narrow_enough:
    ENDIF
    inc b
    inc l
    ld a,(hl)
    cp SPACE + 1
    jr nc,.measure
    cp SPACE
    jr z,.measured
    cp NEWLINE
    jr z,.measured
    or a
    jr nz,.measure
    ld a,(text_ended)
    or a
    jr nz,.measured
    pop hl
    ret
.measured:
    push bc
    call make_room
    pop bc
    pop hl
    IF FAST
    push bc
    call print_run
    pop bc
    jr nz,.item
    ENDIF
    IF !WIDTHS_WRAP
    res NEVER_FITS,b
    ENDIF
    call print_letters
    jr print_items

; In: HL letters in the text buffer, B how many.  Out: HL past them.  Spoils: all.
print_letters:
    push bc
    push hl
    ld a,(hl)
    call print_character
    pop hl
    pop bc
    inc l
    djnz print_letters
    xor a
    ld (skip_spaces),a
    ret

NEVER_FITS EQU 7

    IF USES_LONG_WORD
; Starts a word too long for the buffer, which the compiler has measured.
; Arguments: C and B for `make_room`, in each CHARSET.
command_long_word:
    ld a,(charset)
    or a
    jr z,.chosen
    inc hl
    inc hl
.chosen:
    ld c,(hl)
    inc hl
    ld b,(hl)
    ENDIF
; Breaks the line unless a word fits on it.
; In: C width, and bit NEVER_FITS of B.  Spoils: all.
make_room:
    IF !WIDTHS_WRAP
    bit NEVER_FITS,b
    jp nz,line_break
    ENDIF
    ld hl,pen_x
    ld a,(window_right)
    sub (hl)
    cp c
    ret nc
    jp line_break
    ENDIF

    IF USES_WORD_PIECE
; The packed letters of a long word follow in the story.
command_word_piece:
    ld hl,(story_pointer)
    call text_open
.fill:
    ld de,text_buffer
    call text_fill
    push hl
    push af
    ld hl,text_buffer
    ld a,e
    sub l
    ld b,a
    call nz,print_letters
    pop af
    pop hl
    jr nc,.fill
    ld (story_pointer),hl
    ret
    ENDIF

    IF NEEDS_DECIMAL
; In: HL number.  Out: HL its digits in the text buffer, ended by 0.  Spoils: AF, B, DE.
write_decimal:
    ld de,text_buffer + 5
    xor a
    ld (de),a
.digit:
    xor a
    ld b,16
.bit:
    add hl,hl
    rla
    cp 10
    jr c,.next
    sub 10
    inc l
.next:
    djnz .bit
    add a,'0'
    dec e
    ld (de),a
    ld a,h
    or l
    jr nz,.digit
    ex de,hl
    ret
    ENDIF
