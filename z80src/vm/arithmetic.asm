; The quick operators. The left operand is the accumulator, and the right one a number or a variable in the story; or
; else the left one is on the stack and the right one is the accumulator.

    MACRO ADD_SATURATING operand
    add a,operand
    jr nc,.in_range
    sbc a,a
.in_range:
    ENDM

    MACRO SUBTRACT_SATURATING operand
    sub operand
    jr nc,.in_range
    xor a
.in_range:
    ENDM

    IF USES_ADD_NUMBER
op_add_number:
    ADD_SATURATING (hl)
    inc hl
    NEXT
    ENDIF

    IF USES_ADD_VARIABLE
op_add_variable:
    ld c,a
    LOAD_VARIABLE
    ADD_SATURATING c
    NEXT
    ENDIF

    IF USES_ADD
op_add:
    pop bc
    ADD_SATURATING b
    NEXT
    ENDIF

    IF USES_SUBTRACT_NUMBER
op_subtract_number:
    SUBTRACT_SATURATING (hl)
    inc hl
    NEXT
    ENDIF

    IF USES_SUBTRACT
op_subtract:
    ld c,a
    pop af
    SUBTRACT_SATURATING c
    NEXT
    ENDIF

; Takes what is on the stack from the accumulator.
    IF USES_SUBTRACT_PUSHED
op_subtract_pushed:
    pop bc
    SUBTRACT_SATURATING b
    NEXT
    ENDIF

    IF USES_AND_NUMBER
op_and_number:
    and (hl)
    inc hl
    NEXT
    ENDIF

    IF USES_AND
op_and:
    pop bc
    and b
    NEXT
    ENDIF

    IF USES_OR_NUMBER
op_or_number:
    or (hl)
    inc hl
    NEXT
    ENDIF

    IF USES_OR
op_or:
    pop bc
    or b
    NEXT
    ENDIF

    IF USES_COMPLEMENT
op_complement:
    cpl
    NEXT
    ENDIF

    IF USES_SHIFT_LEFT
op_shift_left:
    ld b,a
    pop af
    inc b
    jr .test
.shift:
    add a,a
.test:
    djnz .shift
    NEXT
    ENDIF

    IF USES_SHIFT_RIGHT
op_shift_right:
    ld b,a
    pop af
    inc b
    jr .test
.shift:
    srl a
.test:
    djnz .shift
    NEXT
    ENDIF
