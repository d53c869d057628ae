; Choosing a map, and reading and changing its tiles.

CYD_MAIN_MEMORY EQU 1
POSITION EQU FLAGS + 162
TILE EQU FLAGS + 164
SIZE EQU FLAGS + 165
NO_ROW EQU 255

; The map starts at the DATA cursor. One that would run past the DATA's end is made empty.
__map_use:
    ld hl,(CYD_DATA_CURSOR)
    ld de,CYD_DATA
    add hl,de
    ld (find.first + 1),hl
    ld a,NO_ROW
    ld (find.last_row + 1),a
    ld hl,(SIZE)
    ld (size),hl
    ld a,h
    call times_width
    ld de,(CYD_DATA_CURSOR)
    add hl,de
    jr c,.too_large
    ld de,-CYD_DATA_LEN - 1
    add hl,de
    ret nc
.too_large:
    ld hl,0
    ld (size),hl
    ld (SIZE),hl
    ret

__map_get:
    ld bc,(POSITION)
; In: B y, C x.  Out: A the tile, or 0 outside the map; carry if it is inside, and then HL its address.  Spoils: DE.
__map_read:
    call find
    ld a,0
    ret nc
    ld a,CYD_DATA_BANK
    call CYD_PEEK
    scf
    ret

__map_set:
    ld bc,(POSITION)
    call find
    ret nc
    ld a,(TILE)
    ld e,a
    ld a,CYD_DATA_BANK
    jp CYD_POKE

; In: B y, C x.  Out: carry if that is in the map, and then HL the tile's address.  Spoils: A, DE.
find:
    ld hl,(size)
    ld a,c
    cp l
    ret nc
    ld a,b
    cp h
    ret nc
; Drawing and searching go along rows, so the last row's address is kept.
.last_row:
    cp NO_ROW
    jr z,.row
    ld (.last_row + 1),a
    call times_width
.first:
    ld de,0
    add hl,de
    ld (.row + 1),hl
.row:
    ld hl,0
    ld e,c
    ld d,0
    add hl,de
    scf
    ret

; In: A number, L width.  Out: HL their product.  Spoils: AF, DE.
times_width:
    ld e,l
    ld h,a
    ld d,0
    ld l,d
    ld a,8
.bit:
    add hl,hl
    jr nc,.added
    add hl,de
.added:
    dec a
    jr nz,.bit
    ret

size: ds 2
