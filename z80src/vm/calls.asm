; GOSUB and RETURN. Returns have a stack of their own, of targets, which grows upwards.

    IF USES_GOSUB
; target
op_gosub:
    ld b,h
    ld c,l
    DUP TARGET_SIZE
    inc bc
    EDUP
    call push_return
    jp op_jump
    ENDIF

    IF USES_RETURN
op_return:
    ld bc,(return_top)
    ld a,c
    cp LOW returns
    call z,.check_empty
    ld hl,-TARGET_SIZE
    add hl,bc
    ld (return_top),hl
    jp op_jump
.check_empty:
    ld a,b
    cp HIGH returns
    ret nz
    ld a,ERROR_NO_GOSUB
    jp system_error_at
    ENDIF

    IF NEEDS_RETURNS
; Makes RETURN come back to just after the running command.
; Spoils: AF, BC.
push_story_pointer:
    ld bc,(story_pointer)
; In: BC the address to come back to.  Spoils: AF.
push_return:
    push hl
    ld hl,(return_top)
    ld a,l
    cp LOW returns_end
    call z,.check_full
    ld (hl),c
    inc hl
    IF PAGED
; The chunk may be in another slot by then.
    ld a,b
    and HIGH (CHUNK_SIZE - 1)
    ld (hl),a
    ELSE
    ld (hl),b
    ENDIF
    inc hl
    IF BANKED
    ld a,(story_chunk)
    ld (hl),a
    inc hl
    ENDIF
    ld (return_top),hl
    pop hl
    ret
.check_full:
    ld a,h
    cp HIGH returns_end
    ret nz
    IF DEBUG_STACK
    ld h,b
    ld l,c
    ld a,ERROR_STACK_FULL
    jp system_error_at
    ELSE
    push bc
    push de
    ld hl,returns + RETURNS_FORGOTTEN * TARGET_SIZE
    ld de,returns
    ld bc,RETURNS_KEPT * TARGET_SIZE
    ldir
    ex de,hl
    pop de
    pop bc
    ret
    ENDIF
    ENDIF
