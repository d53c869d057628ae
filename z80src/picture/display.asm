; DISPLAY: copies the last picture's lines and attribute rows to the top of the screen.
; In: A, nothing happens if 0.  Spoils: AF, BC, DE, HL, BC', DE', HL', IX.
command_display:
    IF !USES_PICTURE
    ret
    ELSE
    or a
    ret z
.lines:
    ld a,0                          ; set by picture_unpack
    or a
    ret z
    ld ixl,a
    ld hl,PICTURE_ATTRIBUTES
    exx
    ld hl,PICTURE_BUFFER
    ld de,0x4000

    IF !FAST
    ld ixh,32
    jp picture_copy
    ELSE
; Each row's attributes go with its pixels, so that the picture never shows in the wrong colours.
.row:
    push de
    exx
    pop de
    PICTURE_ATTRIBUTE_PAGE
    ld b,1
    call .copy_lines
    exx
    ld b,ixl
    ld a,b
    sub 8
    jr c,.copy_lines
    jr z,.copy_lines
    ld ixl,a
    ld b,8
    call .copy_lines
    ld a,e
    add a,32
    ld e,a
    jr c,.row
    ld a,d
    sub 8
    ld d,a
    jr .row

; Copies B lines within a row of cells.
.copy_lines:
    ld a,e
.line:
    ld c,d                          ; enough that LDI leaves B alone
    DUP 32
    ldi
    EDUP
    dec de                          ; in case E has carried into D
    ld e,a
    inc d
    djnz .line
    ret
    ENDIF
    ENDIF
