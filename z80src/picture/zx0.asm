; Unpacks a ZX0 version 2 stream.
;
; Its bits come in pairs. The first of a pair says whether a number ends; the second is then the number's next digit,
; or the choice of the next block. So the bits can only run out before the first of a pair.
;
; zx0_unpack
; In: HL stream, DE destination.  Out: HL past the stream, DE past the output.  Spoils: AF, BC.

    IF FAST
    INCLUDE "zx0_fast.asm"
    ELSE

; A holds the unread bits, then a 1 that marks their end. BC is 0 between blocks.
zx0_unpack:
    ld bc,-1
    ld (.minus_offset+1),bc
    inc bc
    ld a,0x80
.literals:
    inc c
    call zx0_digits
    ldir
    add a,a
    jr c,.new_offset
    inc c
    call zx0_digits
.copy:
    push hl
.minus_offset:
    ld hl,0
    add hl,de
    ldir
    pop hl
    add a,a
    jr nc,.literals
.new_offset:
    ld c,~1 & 255                   ; the digits come inverted, so this gathers the number's complement
    call zx0_digits
    inc c
    ret z
    ld b,c
    ld c,(hl)
    inc hl
    rr b                            ; a number leaves carry set, which keeps the offset negative
    rr c
    ld (.minus_offset+1),bc
    ld bc,1
    call nc,zx0_digit
    inc bc
    jr .copy

; Adds digits to BC until the number ends, and sets carry.
zx0_digit:
    add a,a
    rl c
    rl b
zx0_digits:
    add a,a
    jr nz,.have_bit
    ld a,(hl)
    inc hl
    rla
.have_bit:
    jr nc,zx0_digit
    ret
    ENDIF
