; The RAMSAVE store, and saved games in the original's format.

SAVE_FAILED EQU 1
SAVE_OTHER_GAME EQU 2
SAVE_OTHER_SLOT EQU 3
SAVE_DAMAGED EQU 4
ROM_SAVE EQU 0x04c6
ROM_LOAD EQU 0x0562

    IF USES_SAVERESULT
command_saveresult:
    ld a,(save_result)
    ret
    ENDIF

    IF NEEDS_STORE
; Arguments: the first variable, and how many.
command_ramload:
    call read_range
ramload_range:
    ldir
    ret

; Out: A the size of the range, as a saved game gives it.
command_ramsave:
    push hl
    ld hl,store
    ld de,store + 1
    ld bc,255
    ld (hl),b
    ldir
    pop hl
    call read_range
    ld a,c
    ex de,hl
    ldir
    ret

; In: HL the first variable, and how many.  Out: as for `find_range`.
read_range:
    ld e,(hl)
    inc hl
    ld c,(hl)
; In: E the first variable, C how many; 0 or too many is all the rest.
; Out: HL in the store, DE in the variables, BC size.  Spoils: AF.
find_range:
    ld a,e
    cpl
    dec c
    cp c
    jr nc,.fits
    ld c,a
.fits:
    ld b,0
    inc bc
    ld d,0
    ld hl,store
    add hl,de
    ld d,HIGH variables
    ret
    ENDIF

    IF USES_SAVE
; Arguments: slot, the first variable, and how many.
command_save:
    ld (save_slot),a
    inc hl
    ld a,(hl)
    ld (save_first),a
    call command_ramsave
    ld (save_count),a
    ld hl,game_id
    ld de,save_block
    ld bc,16
    ldir
    call sum_save
    ld (save_checksum),hl
    call write_save
    ccf
    sbc a,a
    and SAVE_FAILED
    ld (save_result),a
    ret

; Out: carry if it worked.
write_save:
    IF DISK
    ld a,(save_slot)
    call name_save
    ld c,FOR_WRITING
    ld de,REPLACE
    call open_as
    ld iy,DOS_WRITE
    jp transfer_save
    ELSE
    ld ix,save_block
    ld de,SAVE_SIZE
    ld a,0xff
    call ROM_SAVE
    jp leave_tape
    ENDIF
    ENDIF

    IF USES_LOAD
; Argument: slot.
command_load:
    call .load
    ld (save_result),a
    ret
.load:
    push af
    call read_save
    pop bc
    ld a,SAVE_FAILED
    ret nc
    push bc
    call sum_save
    pop bc
    ld de,(save_checksum)
    or a
    sbc hl,de
    ld a,SAVE_DAMAGED
    ret nz
    ld hl,save_block
    ld de,game_id
    ld c,16
.compare:
    ld a,(de)
    cp (hl)
    ld a,SAVE_OTHER_GAME
    ret nz
    inc de
    inc hl
    dec c
    jr nz,.compare
    ld a,(save_slot)
    cp b
    ld a,SAVE_OTHER_SLOT
    ret nz
    ld bc,(save_count)
    ld e,b
    call find_range
    call ramload_range
    xor a
    ret

; In: A slot.  Out: carry if it worked.
read_save:
    IF DISK
    call name_save
    call open_file
    ld iy,DOS_READ
    jp transfer_save
    ELSE
    ld ix,save_block
    ld de,SAVE_SIZE
    di
; The ROM wants the flag in the other A, with carry set and zero clear.
    or 0xff
    scf
    ex af,af'
    call ROM_LOAD
    jp leave_tape
    ENDIF
    ENDIF

    IF NEEDS_SAVES
    IF DISK
; In: A slot.  Out: HL the file's name.
name_save:
    ld hl,.extension
    jp name_file
.extension:
    DB "SAV"

; In: IY DOS_READ or DOS_WRITE, carry if the file is open.  Out: carry if all went well.
transfer_save:
    ld c,0
    ld hl,save_block
    ld de,SAVE_SIZE
    call c,call_dos
    jp close_file
    ELSE
; Puts right what the ROM leaves, and keeps its carry.
leave_tape:
    push af
    ld a,(border)
    rrca
    rrca
    rrca
    and 7
    out (0xfe),a
    pop af
    ei
    ret
    ENDIF

; Out: HL the CRC-16 of the saved game.  Spoils: AF, BC, DE.
sum_save:
    ld hl,0xffff
    ld de,save_block
    ld bc,SAVE_SIZE - 2
.byte:
    push bc
    ld a,(de)
    inc de
    xor h
    ld h,a
    ld b,8
.bit:
    add hl,hl
    jr nc,.next
    ld a,h
    xor 0x10
    ld h,a
    ld a,l
    xor 0x21
    ld l,a
.next:
    djnz .bit
    pop bc
    dec bc
    ld a,b
    or c
    jr nz,.byte
    ret

; The linker fills in the game's name.
game_id:
    DS 16
    ENDIF
