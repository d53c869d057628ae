; Jumps. A branch ends with a signed byte, counted from that byte's own address.

    MACRO BRANCH_ON flag
    jp flag,op_jump_near
    inc hl
    NEXT
    ENDM

; Compares the accumulator with a number in the story.
    MACRO BRANCH_ON_NUMBER flag
    cp (hl)
    inc hl
    BRANCH_ON flag
    ENDM

; Compares what is on the stack with the accumulator.
    MACRO BRANCH_ON_PUSHED flag
    ld c,a
    pop af
    cp c
    BRANCH_ON flag
    ENDM

    IF USES_IF_VARIABLE_EQUAL
op_if_variable_equal:
    LOAD_VARIABLE
    ENDIF
    IF USES_IF_VARIABLE_EQUAL || USES_IF_EQUAL
op_if_equal:
    BRANCH_ON_NUMBER z
    ENDIF

    IF USES_IF_VARIABLE_UNEQUAL
op_if_variable_unequal:
    LOAD_VARIABLE
    ENDIF
    IF USES_IF_VARIABLE_UNEQUAL || USES_IF_UNEQUAL
op_if_unequal:
    BRANCH_ON_NUMBER nz
    ENDIF

    IF USES_IF_VARIABLE_LESS
op_if_variable_less:
    LOAD_VARIABLE
    ENDIF
    IF USES_IF_VARIABLE_LESS || USES_IF_LESS
op_if_less:
    BRANCH_ON_NUMBER c
    ENDIF

    IF USES_IF_VARIABLE_NOT_LESS
op_if_variable_not_less:
    LOAD_VARIABLE
    ENDIF
    IF USES_IF_VARIABLE_NOT_LESS || USES_IF_NOT_LESS
op_if_not_less:
    BRANCH_ON_NUMBER nc
    ENDIF

    IF USES_IF_PUSHED_EQUAL
op_if_pushed_equal:
    BRANCH_ON_PUSHED z
    ENDIF

    IF USES_IF_PUSHED_UNEQUAL
op_if_pushed_unequal:
    BRANCH_ON_PUSHED nz
    ENDIF

    IF USES_IF_PUSHED_LESS
op_if_pushed_less:
    BRANCH_ON_PUSHED c
    ENDIF

    IF USES_IF_PUSHED_NOT_LESS
op_if_pushed_not_less:
    BRANCH_ON_PUSHED nc
    ENDIF

    IF USES_IF_PUSHED_GREATER
op_if_pushed_greater:
    pop bc
    cp b
    BRANCH_ON c
    ENDIF

    IF USES_IF_PUSHED_NOT_GREATER
op_if_pushed_not_greater:
    pop bc
    cp b
    BRANCH_ON nc
    ENDIF

op_jump_near:
    ld c,(hl)
    ld a,c
    rla
    sbc a,a
    ld b,a
    add hl,bc
    NEXT

; target. It keeps the accumulator, since the linker may put one in mid-statement to reach another chunk.
op_jump:
    IF BANKED
    push af
    call follow_target
    pop af
    jp resume_at
    ELSE
    ld c,(hl)
    inc hl
    ld h,(hl)
    ld l,c
    NEXT
    ENDIF

; Makes a command go on at a target.
; In: HL target.  Spoils: all.
go_to_target:
    IF BANKED
    call follow_target
    ELSE
    ld c,(hl)
    inc hl
    ld h,(hl)
    ld l,c
    ENDIF
    ld (story_pointer),hl
    ret

    IF BANKED
; In: HL target.  Out: HL its address, paged in.  Spoils: all.
follow_target:
    ld e,(hl)
    inc hl
    ld d,(hl)
    inc hl
    ld a,(hl)
    ex de,hl
    ld (story_chunk),a
    IF PAGED
    jp enter_chunk
    ELSE
    jp page_bank
    ENDIF
    ENDIF
