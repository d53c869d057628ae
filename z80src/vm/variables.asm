; Moving bytes between the story, the variables, the accumulator and the stack. Each comment gives the operands.

; Out: A the variable that the story names, DE its address.
    MACRO LOAD_VARIABLE
    ld e,(hl)
    inc hl
    ld a,(de)
    ENDM

    IF USES_PUSH
op_push:
    push af
    NEXT
    ENDIF

    IF USES_POP
op_pop:
    pop af
    NEXT
    ENDIF

; number
    IF USES_PUSH_NUMBER
op_push_number:
    push af
    ENDIF
    IF USES_PUSH_NUMBER || USES_LOAD_NUMBER
op_load_number:
    ld a,(hl)
    inc hl
    NEXT
    ENDIF

; variable
    IF USES_PUSH_VARIABLE
op_push_variable:
    push af
    ENDIF
    IF USES_PUSH_VARIABLE || USES_LOAD_VARIABLE
op_load_variable:
    LOAD_VARIABLE
    NEXT
    ENDIF

    IF USES_LOAD_INDIRECT
op_load_indirect:
    ld e,a
    ld a,(de)
    NEXT
    ENDIF

; number, variable
    IF USES_SET
op_set:
    ld a,(hl)
    inc hl
    ENDIF
; variable
    IF USES_SET || USES_STORE
op_store:
    ld e,(hl)
    inc hl
    ld (de),a
    NEXT
    ENDIF

; The value is on the stack, and the variable's number in the accumulator.
    IF USES_STORE_INDIRECT
op_store_indirect:
    ld e,a
    pop af
    ld (de),a
    NEXT
    ENDIF

; variable
    IF USES_INCREMENT
op_increment:
    LOAD_VARIABLE
    inc a
    jr z,.full
    ld (de),a
.full:
    NEXT
    ENDIF

; variable, number
    IF USES_INCREASE
op_increase:
    LOAD_VARIABLE
    add a,(hl)
    inc hl
    jr nc,.store
    sbc a,a
.store:
    ld (de),a
    NEXT
    ENDIF

; variable, number
    IF USES_DECREASE
op_decrease:
    LOAD_VARIABLE
    sub (hl)
    inc hl
    jr nc,.store
    xor a
.store:
    ld (de),a
    NEXT
    ENDIF
