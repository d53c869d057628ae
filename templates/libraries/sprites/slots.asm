; Keeps what lies under a sprite, and puts it back.
;
; A slot is the screen address of its first cell, how many columns and rows it has, and 9 bytes for each cell. With no
; columns it is empty.

SLOTS EQU 4
SLOT_SIZE EQU 4 + 9 * SLOT_CELLS
TOO_LARGE EQU 1
NO_SUCH_SLOT EQU 2

; Out: A sprErr.
__sprite_save:
    call find_slot
    ret nc
    ld (ix+2),0
    call place
    ld a,0
    ret nc
    IF SHIFTS
; A shifted sprite spills into one more column, unless it reaches the edge.
    ld a,(EXTRA_X)
    and 7
    jr z,.columns
    ld a,e
    add a,c
    cp 32
    jr z,.columns
    inc c
.columns:
    ENDIF
    ld a,d
    and 7
    add a,b
    add a,7
    rrca
    rrca
    rrca
    and 31
    ld (ix+3),a
    ld b,a
    ld a,SLOT_CELLS
.row:
    sub c
    jr c,.too_large
    djnz .row
    ld a,d
    and 0xf8
    ld d,a
    call screen_address
    ld (ix+0),l
    ld (ix+1),h
    ld (ix+2),c
    ld hl,save_cell
    jr each_cell
.too_large:
    ld a,TOO_LARGE
    ret

; Out: A sprErr.
__sprite_restore:
    call find_slot
    ret nc
    ld hl,restore_cell

; In: IX slot, HL what to do with each cell.  Out: A 0.
each_cell:
    ld (.cell + 1),hl
    ld a,(ix+2)
    or a
    ret z
    push ix
    pop hl
    ld de,4
    add hl,de
    ex de,hl
    ld l,(ix+0)
    ld h,(ix+1)
    ld c,(ix+3)
.row:
    push hl
    ld b,(ix+2)
.next:
    push hl
.cell:
    call 0
    inc de
    pop hl
    inc l
    djnz .next
    pop hl
    ld a,l
    add a,32
    ld l,a
    jr nc,.same_third
    ld a,h
    add a,8
    ld h,a
.same_third:
    dec c
    jr nz,.row
    xor a
    ret

; In: HL just under a cell's pixels.  Out: HL its attribute.  Spoils: AF.
    MACRO TO_ATTRIBUTE
    ld a,h
    rrca
    rrca
    rrca
    add a,HIGH VIDEO_ATT - (HIGH VIDEO_PXL + 8) / 8
    ld h,a
    ENDM

; In: HL the cell on the screen, DE in the slot.  Out: DE at its last byte.  Spoils: AF, H.
save_cell:
    DUP 8
    ld a,(hl)
    ld (de),a
    inc h
    inc de
    EDUP
    TO_ATTRIBUTE
    ld a,(hl)
    ld (de),a
    ret

; As `save_cell`, the other way.
restore_cell:
    DUP 8
    ld a,(de)
    ld (hl),a
    inc h
    inc de
    EDUP
    TO_ATTRIBUTE
    ld a,(de)
    ld (hl),a
    ret

; Out: C and IX the slot, or NC and A sprErr.  Spoils: B, DE.
find_slot:
    ld a,(SLOT)
    cp SLOTS
    ld b,a
    ld a,NO_SUCH_SLOT
    ret nc
    ld ix,slots - SLOT_SIZE
    ld de,SLOT_SIZE
    inc b
.next:
    add ix,de
    djnz .next
    scf
    ret

    INCLUDE "place.asm"

slots:
    DS SLOTS * SLOT_SIZE
