; Counting the tiles round a place that pass a test, and finding the nearest.

CYD_MAIN_MEMORY EQU 1
POSITION EQU FLAGS + 162
TILE EQU FLAGS + 164
TEST EQU FLAGS + 171
RANGE EQU FLAGS + 172
COUNT EQU FLAGS + 173
FOUND EQU FLAGS + 174

; Reads the square row by row. The map's edge ends a row, and a row that starts outside it ends the search.
    ld hl,0
    ld (FOUND),hl
    xor a
    ld (COUNT),a
    dec hl
    ld (nearest),hl
    ld a,(POSITION + 1)
    call first_in_range
    ld b,a
.row:
    ld a,(POSITION)
    call first_in_range
    ld c,a
    call __map_read
    ret nc
.tile:
    call consider
    inc c
    ld a,(POSITION)
    ld e,c
    call is_in_range
    call c,__map_read
    jr c,.tile
    inc b
    ld a,(POSITION + 1)
    ld e,b
    call is_in_range
    jr c,.row
    ret

; In: A the centre.  Out: A.  Spoils: F, HL.
first_in_range:
    ld hl,RANGE
    sub (hl)
    ret nc
    xor a
    ret

; In: A the centre, E a column or row.  Out: carry if it is in range.  Spoils: A, E.
is_in_range:
    call distance
    ld a,(RANGE)
    cp e
    ccf
    ret

; Out: E how far A is from E.  Spoils: AF.
distance:
    sub e
    jr nc,.positive
    neg
.positive:
    ld e,a
    ret

; In: A the tile at B, C.  Keeps: BC.
consider:
    ld hl,TILE
    ld e,a
    ld a,(TEST)
    ld d,a
    ld a,e
    bit 1,d
    jr nz,.order
    sub (hl)
    cp 1
    jr .compared
.order:
    cp (hl)
.compared:
; The odd tests are the opposites of the even ones.
    rla
    xor d
    rra
    ret nc

    ld d,0
    ld a,(POSITION)
    ld e,c
    call distance
    ld h,d
    ld l,e
    ld a,(POSITION + 1)
    ld e,b
    call distance
    add hl,de
    ld a,h
    or l
    ret z
    ld a,(COUNT)
    cp 255
    adc a,d
    ld (COUNT),a
    ld de,(nearest)
    or a
    sbc hl,de
    ret nc
    add hl,de
    ld (nearest),hl
    ld (FOUND),bc
    ret

nearest: ds 2
