; A story too large for memory stays on the disk in chunks. Any chunk runs in any slot, as a target's address counts from
; its chunk's start.

    IF PAGED
NO_CHUNK EQU 255

; Brings a chunk in, over the one least recently used.
; In: A chunk, HL offset.  Out: HL address, paged in.  Spoils: all.
enter_chunk:
    push hl
    ld hl,slots
    ld bc,0
.search:
    cp (hl)
    jr z,.found
    ld e,a
    ld a,c
; The linker fills in the last slot's offset.
.last_slot:
    cp 0
    ld a,e
    jr z,.missing
    DUP 3
    inc hl
    inc c
    EDUP
    jr .search
.missing:
    push bc
    push hl
    call .read
    pop hl
    pop bc

; The slot moves to the front of the list, and those before it move down.
.found:
    inc hl
    ld e,(hl)
    inc hl
    ld d,(hl)
    push de
    ld d,h
    ld e,l
    DUP 3
    dec hl
    EDUP
    ld a,c
    or a
    jr z,.in_front
    lddr
.in_front:
    pop de
    ld a,(story_chunk)
    ld (slots),a
    ld (slots + 1),de
    pop hl
    ld a,h
    or d
    ld h,a
    ld a,e
    ld (story_bank),a
    jp page_bank

; In: HL slot.
.read:
    inc hl
    ld c,(hl)
    inc hl
    ld b,(hl)
    push bc
    ld hl,.file
    call open_file
    jr nc,.sought
    ASSERT CHUNK_SIZE == 0x1000
    ld hl,(story_chunk)
    ld h,0
    DUP 4
    add hl,hl
    EDUP
    ld e,h
    ld h,l
    ld l,0
    ld iy,DOS_SEEK
    call call_dos
.sought:
    pop bc
    ld h,b
    ld l,0
    ld de,CHUNK_SIZE
    call c,read_file
    call close_file
    ret c
    jp disk_error
.file:
    DB "STORY.DAT", 0xff

; The most recently used first: the chunk in it or NO_CHUNK, its bank, and the high byte of its address.
slots:
    DS 3 * MOST_SLOTS
    ENDIF
