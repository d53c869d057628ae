; The commands that work on the attributes of screen cells.

NEEDS_RECTANGLE EQU USES_MARGINS || USES_FILLATTR || USES_FADEOUT

    IF NEEDS_RECTANGLE || USES_AT || USES_PUTATTR || USES_GETATTR
; In: HL column and row.  Out: C and B, held to the screen; HL past them.  Spoils: AF.
read_cell:
    ld a,31
    call read_at_most
    ld c,a
    ld a,23
    call read_at_most
    ld b,a
    ret

; In: A limit, HL argument.  Out: A the smaller, HL past it.
read_at_most:
    cp (hl)
    jr c,.limited
    ld a,(hl)
.limited:
    inc hl
    ret
    ENDIF

    IF NEEDS_RECTANGLE
; In: HL column, row, width and height.  Out: C, B, E and D, cut to the screen; HL past them.  Spoils: AF.
read_rectangle:
    call read_cell
    ld a,32
    sub c
    call read_at_most
    ld e,a
    ld a,24
    sub b
    call read_at_most
    ld d,a
    ret
    ENDIF

    IF USES_GETATTR || USES_PUTATTR
; In: HL column and row.  Out: A that cell's attribute, HL its address.
command_getattr:
    call read_cell
    call cell_address
    call to_attribute
    ld a,(hl)
    ret
    ENDIF

    IF USES_PUTATTR
; Arguments: value, mask, column, row.
command_putattr:
    ld e,a
    inc hl
    ld d,(hl)
    inc hl
    call command_getattr
    xor e
    and d
    xor (hl)
    ld (hl),a
    ret
    ENDIF

    IF USES_FILLATTR
; Arguments: column, row, width, height, value.
command_fillattr:
    call read_rectangle
    ld a,(hl)
    ld (.fill_row + 1),a
    ld ix,.fill_row
    jr for_each_row
.fill_row:
    ld (hl),0
    inc l
    djnz .fill_row
    ret
    ENDIF

    IF USES_FADEOUT
; Arguments: column, row, width, height.
command_fadeout:
    call read_rectangle
    ld a,d
    or a
    ret z
    ld a,e
    or a
    ret z
    ld a,8
.frame:
    push af
    push bc
    push de
    ld a,(frames)
    push af
    ld ix,.fade_row
    call for_each_row
; A large area has used its frame up already.
    pop bc
    ld a,(frames)
    cp b
    jr nz,.waited
    halt
.waited:
    pop de
    pop bc
    pop af
    dec a
    jr nz,.frame
    ret
.fade_row:
    ld a,(hl)
    ld c,a
    and 0x07
    jr z,.paper
    dec c
.paper:
    ld a,c
    and 0x38
    ld a,c
    jr z,.store
    sub 8
.store:
    ld (hl),a
    inc l
    djnz .fade_row
    ret
    ENDIF

    IF USES_FILLATTR || USES_FADEOUT
; Calls a routine with HL the first attribute and B the width of each row of a rectangle, unless it is empty.
; In: IX routine, C column, B row, E width, D height.  Spoils: AF, BC, D, HL.
for_each_row:
    ld a,e
    or a
    ret z
    inc d
.row:
    dec d
    ret z
    push bc
    call cell_address
    call to_attribute
    ld b,e
    call .routine
    pop bc
    inc b
    jr .row
.routine:
    jp (ix)
    ENDIF
