; Array elements. The story gives an array as its last index and its address, and then its bank if FAR_ARRAYS.

; In: A index, HL array.  Out: BC the element's address, HL at the bank or past the array.  Spoils: AF.
    MACRO FIND_ELEMENT
    cp (hl)
    call nc,check_last_index
    inc hl
    add a,(hl)
    inc hl
    ld c,a
    adc a,(hl)
    sub c
    ld b,a
    inc hl
    ENDM

; Out: A the variable that the story names, plus the number after it.
    MACRO FETCH_INDEX
    LOAD_VARIABLE
    ADD_SATURATING (hl)
    inc hl
    ENDM

    IF NEEDS_ARRAYS
; In: Z if the index is the last, and not beyond it.
check_last_index:
    ret z
    ld a,ERROR_INDEX
    jp system_error_at
    ENDIF

; variable, number, array
    IF USES_PUSH_ELEMENT_AT
op_push_element_at:
    push af
    ENDIF
    IF NEEDS_LOAD_ELEMENT_AT
op_load_element_at:
    FETCH_INDEX
    ENDIF
; array; the index is the accumulator.
    IF NEEDS_LOAD_ELEMENT_AT || USES_LOAD_ELEMENT
op_load_element:
    FIND_ELEMENT
    IF FAR_ARRAYS
    ld a,(hl)
    inc hl
    push hl
    ld h,b
    ld l,c
    call far_peek
    pop hl
    ELSE
    ld a,(bc)
    ENDIF
    NEXT
    ENDIF

; variable, number, array; the value is the accumulator.
    IF USES_STORE_ELEMENT_AT
op_store_element_at:
    push af
    FETCH_INDEX
    ENDIF
; array; the value is on the stack, and the index is the accumulator.
    IF USES_STORE_ELEMENT_AT || USES_STORE_ELEMENT
op_store_element:
    FIND_ELEMENT
    pop af
    IF FAR_ARRAYS
    ld e,a
    ld a,(hl)
    inc hl
    push hl
    ld h,b
    ld l,c
    call far_poke
    pop hl
    ELSE
    ld (bc),a
    ENDIF
    NEXT
    ENDIF
