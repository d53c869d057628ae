; The loader. It travels in a BASIC REM, and moves itself to memory that the game never loads into.

HOME EQU 0x8000
FRAMES EQU 23672

    ORG HOME
; In: BC this address, wherever BASIC has put it.
    di
    ld h,b
    ld l,c
    ld de,HOME
    ld bc,blocks_end - HOME
    ldir
    jp at_home

at_home:
    ld sp,HOME + 512
    ld hl,(FRAMES)
    push hl
    xor a
    out (0xfe),a
    ld hl,0x5aff
    ld de,0x5afe
    ld bc,6911
    ld (hl),a
    lddr
    call open_medium

    ld ix,blocks
.block:
    ld c,(ix + 0)
    ld l,(ix + 1)
    ld h,(ix + 2)
    ld e,(ix + 3)
    ld d,(ix + 4)
    ld a,d
    or e
    jr z,.loaded
    push ix
    call load_block
    pop ix
    jr nc,reset
    ld de,5
    add ix,de
    jr .block
.loaded:
    call close_medium
    di
    ld a,0x10
    call set_paging
    pop hl
    jp ENTRY

reset:
    di
    xor a
    ld bc,0x1ffd
    out (c),a
    call set_paging
    rst 0

; In: A the port's value.  Spoils: BC.
set_paging:
    IF DISK
    ld (0x5b5c),a
    ENDIF
    ld bc,0x7ffd
    out (c),a
    ret

; Each medium gives `open_medium`, `close_medium` and `load_block`, which takes C bank, HL address and DE size, and gives
; carry if it worked.
    IF DISK
    INCLUDE "disk.asm"
    ELSE
    INCLUDE "tape.asm"
    ENDIF

; A bank, an address and a size for each block, and then a size of 0.
blocks:
    INCBIN "blocks"
blocks_end:
; The rest is the stack, of which +3DOS wants 100 bytes.
    ASSERT $ <= HOME + 512 - 128
