; Loading from disk: the blocks follow one another in one file.

    INCLUDE "../storage/dos.asm"

open_medium:
    ld a,(disk_paging)
    or DOS_ROMS
    ld (disk_paging),a
    ld bc,0x1ffd
    out (c),a
    ld a,DOS_PAGING
    call set_paging
    ei
    xor a
    call DOS_PROMPTS
; The cache shrinks to the last kilobyte of bank 6, and the RAM disk goes.
    ld de,0x7e02
    ld hl,0
    call DOS_MOVE_CACHE
    ld hl,.file
    ld bc,FOR_READING
    ld de,MUST_EXIST
    call DOS_OPEN
    ret c
    jp reset
.file:
    DB "GAME.BIN", 0xff

load_block:
    ld b,0
    jp DOS_READ

close_medium:
    ld b,0
    call DOS_CLOSE
    jp DOS_MOTOR_OFF
