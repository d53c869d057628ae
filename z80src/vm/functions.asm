; The rarer operators, which run as commands.
; In: A the left operand, HL its address, with the right operand after it.  Out: A.

    IF USES_LARGER
command_larger:
    inc hl
    cp (hl)
    ret nc
    ld a,(hl)
    ret
    ENDIF

    IF USES_SMALLER
command_smaller:
    inc hl
    cp (hl)
    ret c
    ld a,(hl)
    ret
    ENDIF

    IF USES_MULTIPLY
command_multiply:
    inc hl
    ld e,(hl)
    ld d,0
    ld h,a
    ld l,d
    ld b,8
.bit:
    add hl,hl
    jr nc,.added
    add hl,de
.added:
    djnz .bit
    ld a,h
    or a
    ld a,l
    ret z
    ld a,255
    ret
    ENDIF

    IF USES_DIVIDE
command_divide:
    call command_remainder
    ld a,c
    ret
    ENDIF

    IF USES_DIVIDE || USES_REMAINDER
; Dividing by 0 gives 255, and leaves the whole number over.
; Out: A remainder, C quotient.
command_remainder:
    inc hl
    ld c,a
    xor a
    ld b,8
.bit:
    sla c
    rla
    cp (hl)
    jr c,.next
    sub (hl)
    inc c
.next:
    djnz .bit
    ret
    ENDIF

    IF USES_TRUTH
; A comparison as a value, for conditions that must be worked out whole. A third argument has bit 0 set if "less" is
; true, bit 1 if "equal" is, and bit 2 if "greater" is.
; Out: A 1 or 0.
command_truth:
    inc hl
    cp (hl)
    inc hl
    ld a,(hl)
    jr c,.chosen
    jr z,.equal
    rrca
.equal:
    rrca
.chosen:
    and 1
    ret
    ENDIF

    IF USES_REMEMBER
; Keeps the accumulator, for an index that must be worked out only once.
command_remember:
    ld a,c
    ld (remembered),a
command_recall:
    ld a,(remembered)
    ret
    ENDIF
