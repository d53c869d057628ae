; Loading from tape, with interrupts off throughout: the game goes over BASIC's variables.

open_medium:
; A 128 takes this first write for the other port, so the order matters.
    ld a,0x04
    ld bc,0x1ffd
    out (c),a
    ld a,0x10
    call set_paging
    IF BANKED
    ld hl,0xc000
    ld (hl),a
    inc a
    call set_paging
    ld (hl),a
    dec a
    call set_paging
    cp (hl)
    jp nz,reset
    ENDIF
close_medium:
    ret

load_block:
    ld a,c
    or 0x10
    call set_paging
    push hl
    pop ix
    or 0xff
    scf
    ex af,af'
    call 0x0562
    ld a,0
    out (0xfe),a
    ret
