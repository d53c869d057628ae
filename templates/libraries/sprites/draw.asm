; Draws a sprite a line at a time: through its mask if MASKED is 1, and else by XOR.
;
; While it draws, HL is in the screen, DE in the sprite and BC in the mask. IXH counts lines and IXL bytes. A row of the
; buffer's cells is one page, so only the low bytes move within it.

draw:
    call place
    ret nc
    IF MASKED
    ld a,(WITH_COLOUR)
    or a
    jp z,pixels
    push de
    call pixels
    pop de
    INCLUDE "colour.asm"
    ENDIF

; In: E column, D line of pixels, C width in bytes, B height in lines.
pixels:
    ld ixh,b
    ld a,c
    ld (aligned_line + 2),a
    ld (next_line.width + 1),a
    IF SHIFTS
    ld (shifted_line.width + 2),a
    ENDIF
    ld a,32
    sub c
    ld (next_line.sprite_step + 1),a
    IF MASKED
    ld (next_line.mask_step + 1),a
    ENDIF
    IF SHIFTS
    call choose_line
    ENDIF
    call screen_address
    ld de,(SPRITE_XY)
    ld a,d
    add a,HIGH SCREEN_BUFFER_PXL
    ld d,a
    IF MASKED
    ld bc,(MASK_XY)
    ld a,b
    add a,HIGH SCREEN_BUFFER_PXL
    ld b,a
    ENDIF
    IF SHIFTS
    inc ixh
    jr next_line.count
    ENDIF

aligned_line:
    ld ixl,0
.byte:
    IF MASKED
    ld a,(bc)
    inc c
    cpl
    and (hl)
    ex de,hl
    or (hl)
    ex de,hl
    ELSE
    ld a,(de)
    xor (hl)
    ENDIF
    ld (hl),a
    inc e
    inc l
    dec ixl
    jp nz,.byte

next_line:
    ld a,l
.width:
    sub 0
    ld l,a
    inc h
    ld a,h
    and 7
    jr z,.screen_row
.source:
    IF MASKED
    ld a,c
.mask_step:
    add a,0
    ld c,a
    ENDIF
    ld a,e
.sprite_step:
    add a,0
    ld e,a
    cp 32
    jr c,.source_row
.count:
    dec ixh
.again:
    jp nz,aligned_line
    ret
.screen_row:
    ld a,l
    add a,32
    ld l,a
    jr c,.source
    ld a,h
    sub 8
    ld h,a
    jr .source
.source_row:
    inc d
    inc b
    jr .count

    IF SHIFTS
    INCLUDE "shift.asm"
    ENDIF
    INCLUDE "place.asm"
