; The author's own Z80 routines, and the services that they may call.

    IF USES_CALL
; Argument: the routine's number.  Out: A as the routine leaves it.
command_call:
CYD_CALL:
    ld e,a
    ld d,0
    ld hl,routines
    add hl,de
    add hl,de
    add hl,de
    ld e,(hl)
    inc hl
    ld d,(hl)
    IF BANKED
    inc hl
    ld a,(paging)
    push af
    ld a,(hl)
    call page_bank
    call .enter
    ld e,a
    pop af
    call page_bank
    ld a,e
    ret
    ENDIF
.enter:
    push de
    ld de,variables
    ld iy,0x5c3a
    ret

; An address and a bank for each routine.
routines:
    DS 3 * ROUTINE_COUNT
    ENDIF

    IF USES_SYSCALL
; In: A 0 to draw glyph E, 1 to wait for a key, 2 to read one.  Out: A the key.
CYD_SYSCALL:
    sub 1
    jp nc,command_inkey
    ld a,e
    jp print_glyph
    ENDIF

    IF USES_ARRAY_SERVICES
CYD_PEEK EQU far_peek
CYD_POKE EQU far_poke

; In: A bank, HL array, BC size.  Out: HL the array, or a copy that is always mapped.
CYD_ARR_MAP:
    IF FAR_ARRAYS
    cp ALWAYS_MAPPED
    ret z
    push de
    ld de,array_copy
    call far_copy
    pop de
    ld hl,array_copy
    ENDIF
    ret

; Writes the copy back.
; In: A bank, HL array, BC size.
CYD_ARR_FLUSH:
    IF FAR_ARRAYS
    cp ALWAYS_MAPPED
    ret z
    push de
    push hl
    ex de,hl
    ld hl,array_copy
    call far_copy
    pop hl
    pop de
    ENDIF
    ret
    ENDIF
