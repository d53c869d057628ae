; The fast unpacker: a state machine with four copies of each state, one for each pair of bits in a byte. Where it is
; in the code says when the bits in A run out, so it never has to look.
;
; A state's number is the pair from which it takes its first bit. While a match's length is read, HL is already the
; match's source and the stream is on the stack.

    MACRO ZX0_REFILL pair
    IF ((pair) & 3) == 0
    ld a,(hl)
    inc hl
    ENDIF
    ENDM

; Sets carry if a number ends.
    MACRO ZX0_ENDS pair
    ZX0_REFILL pair
    add a,a
    ENDM

    MACRO ZX0_LENGTH_ENDS pair
    IF ((pair) & 3) == 0
    ex (sp),hl
    ld a,(hl)
    inc hl
    ex (sp),hl
    ENDIF
    add a,a
    ENDM

    MACRO ZX0_DIGIT
    add a,a
    rl c
    ENDM

; Copies BC bytes, at least 8. LDI is much quicker than LDIR, above all in contended memory. Goes on to literals.
    MACRO ZX0_COPY new_offset
    DUP 7
    ldi
    EDUP
    ldir
    pop hl
    add a,a
    jp c,new_offset
    ENDM
ZX0_AT_LEAST_4 EQU 8                ; how far into ZX0_COPY a shorter copy starts
ZX0_AT_LEAST_2 EQU 12

; Goes on to the choice if there is just one literal.
    MACRO ZX0_LITERALS pair, many
    ZX0_ENDS pair
    jr nc,many
    ldi
    ENDM

; One digit of a count of literals.
    MACRO ZX0_COUNT pair, more, choice
    ZX0_DIGIT
    rl b
    ZX0_ENDS pair+1
    jp nc,more
    ldir
    jp choice
    ENDM

; After literals: a new offset, or a repeat. Does a repeat of one byte itself.
    MACRO ZX0_CHOICE pair, new_offset, length, then_new_offset, then_literals
    add a,a
    jp c,new_offset
    ZX0_REFILL pair+1
    push hl
    ld hl,(zx0_minus_offset)
    add hl,de
    add a,a
    jp nc,length
    ldi
    pop hl
    add a,a
    jp nc,then_literals
    jp then_new_offset
    ENDM

; Goes on to ZX0_OFFSET if the offset is at most 128. Carry is then set, which keeps the offset negative.
    MACRO ZX0_NEW pair, far
    ZX0_ENDS pair
    jr nc,far
    ld c,(hl)
    inc hl
    push hl
    ld h,255
    ld l,c
    ENDM

; The digits of a far offset come inverted, so C gathers the complement of its high part. Returns at the end marker.
    MACRO ZX0_HIGH pair, more, offset
    ZX0_DIGIT
    ZX0_ENDS pair+1
    jp nc,more
    inc c
    ret z
    ld b,(hl)
    inc hl
    push hl
    ld h,c
    ld l,b
    rr h
    jp offset
    ENDM

; The offset's last bit says whether the length ends at once. Does a match of two bytes itself, or goes on to the length.
    MACRO ZX0_OFFSET then_new_offset, then_literals
    rr l
    ld (zx0_minus_offset),hl
    jr nc,.longer
    add hl,de
    ldi
    ldi
    pop hl
    add a,a
    jp nc,then_literals
    jp then_new_offset
.longer:
    add hl,de
    ldi                             ; a new offset copies one byte more than its number says
    ENDM

; The first three digits of a length of 2 or more.
    MACRO ZX0_LENGTH pair, copy_2, copy_4, copy_8, longer
    ld bc,1
    ZX0_DIGIT
    ZX0_LENGTH_ENDS pair+1
    jp c,copy_2+ZX0_AT_LEAST_2
    ZX0_DIGIT
    ZX0_LENGTH_ENDS pair+2
    jp c,copy_4+ZX0_AT_LEAST_4
    ZX0_DIGIT
    ZX0_LENGTH_ENDS pair+3
    jp c,copy_8
    jp longer
    ENDM

; One digit of a length of 16 or more.
    MACRO ZX0_LONG pair, copy
    ZX0_DIGIT
    rl b
    ZX0_LENGTH_ENDS pair+1
    jp c,copy
    ENDM

; The states. Each macro is told where to go next; some also run on into the line below.

zx0_minus_offset:
    dw 0

zx0_unpack:
    ld bc,-1
    ld (zx0_minus_offset),bc
    jp zx0_literals_0

zx0_copy_0:      ZX0_COPY zx0_new_1
zx0_literals_1:  ZX0_LITERALS 1, zx0_many_1
zx0_choice_1:    ZX0_CHOICE 1, zx0_new_2, zx0_length_2, zx0_new_3, zx0_literals_3
zx0_many_1:      ld bc,1
zx0_count_1:     ZX0_COUNT 1, zx0_count_2, zx0_choice_2

zx0_copy_1:      ZX0_COPY zx0_new_2
zx0_literals_2:  ZX0_LITERALS 2, zx0_many_2
zx0_choice_2:    ZX0_CHOICE 2, zx0_new_3, zx0_length_3, zx0_new_0, zx0_literals_0
zx0_many_2:      ld bc,1
zx0_count_2:     ZX0_COUNT 2, zx0_count_3, zx0_choice_3

zx0_copy_2:      ZX0_COPY zx0_new_3
zx0_literals_3:  ZX0_LITERALS 3, zx0_many_3
zx0_choice_3:    ZX0_CHOICE 3, zx0_new_0, zx0_length_0, zx0_new_1, zx0_literals_1
zx0_many_3:      ld bc,1
zx0_count_3:     ZX0_COUNT 3, zx0_count_0, zx0_choice_0

zx0_copy_3:      ZX0_COPY zx0_new_0
zx0_literals_0:  ZX0_LITERALS 0, zx0_many_0
zx0_choice_0:    ZX0_CHOICE 0, zx0_new_1, zx0_length_1, zx0_new_2, zx0_literals_2
zx0_many_0:      ld bc,1
zx0_count_0:     ZX0_COUNT 0, zx0_count_1, zx0_choice_1

zx0_far_0:       ld c,~1 & 255
zx0_high_0:      ZX0_HIGH 0, zx0_high_1, zx0_offset_1
zx0_new_0:       ZX0_NEW 0, zx0_far_0
zx0_offset_0:    ZX0_OFFSET zx0_new_1, zx0_literals_1
zx0_length_0:    ZX0_LENGTH 0, zx0_copy_1, zx0_copy_2, zx0_copy_3, zx0_long_3

zx0_far_1:       ld c,~1 & 255
zx0_high_1:      ZX0_HIGH 1, zx0_high_2, zx0_offset_2
zx0_new_1:       ZX0_NEW 1, zx0_far_1
zx0_offset_1:    ZX0_OFFSET zx0_new_2, zx0_literals_2
zx0_length_1:    ZX0_LENGTH 1, zx0_copy_2, zx0_copy_3, zx0_copy_0, zx0_long_0

zx0_far_2:       ld c,~1 & 255
zx0_high_2:      ZX0_HIGH 2, zx0_high_3, zx0_offset_3
zx0_new_2:       ZX0_NEW 2, zx0_far_2
zx0_offset_2:    ZX0_OFFSET zx0_new_3, zx0_literals_3
zx0_length_2:    ZX0_LENGTH 2, zx0_copy_3, zx0_copy_0, zx0_copy_1, zx0_long_1

zx0_far_3:       ld c,~1 & 255
zx0_high_3:      ZX0_HIGH 3, zx0_high_0, zx0_offset_0
zx0_new_3:       ZX0_NEW 3, zx0_far_3
zx0_offset_3:    ZX0_OFFSET zx0_new_0, zx0_literals_0
zx0_length_3:    ZX0_LENGTH 3, zx0_copy_0, zx0_copy_1, zx0_copy_2, zx0_long_2

zx0_long_0:      ZX0_LONG 0, zx0_copy_1
zx0_long_1:      ZX0_LONG 1, zx0_copy_2
zx0_long_2:      ZX0_LONG 2, zx0_copy_3
zx0_long_3:      ZX0_LONG 3, zx0_copy_0
    jp zx0_long_0
