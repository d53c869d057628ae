; Files on the +3's disk. One is open at a time, and the motor stops when it is closed.

    INCLUDE "dos.asm"

    IF NEEDS_DOS
; In: IY routine, with its own registers.  Out: carry if it worked, else A the error.  Spoils: BC, DE, HL, IX.
call_dos:
    push bc
    ld a,DOS_PAGING
    call set_paging
    pop bc
    ld b,0
    call .routine
    push af
    call page_story
    pop af
    ret
.routine:
    jp (iy)

; In: A number, HL an extension of three letters.  Out: HL the file's name.  Spoils: AF, BC, DE.
name_file:
    ld de,.name + 4
    ld bc,3
    ldir
    ld hl,.name
    ld c,100
    call .digit
    ld c,10
    call .digit
    add a,'0'
    ld (hl),a
    ld hl,.name
    ret
.digit:
    ld (hl),'0' - 1
.count:
    inc (hl)
    sub c
    jr nc,.count
    add a,c
    inc hl
    ret
.name:
    DB "000.000", 0xff

; These give carry if they work, else A the error, and spoil all. Whatever happens, `close_file` must follow.

; In: HL name.
open_file:
    ld c,FOR_READING
    ld de,MUST_EXIST
open_as:
    ld iy,DOS_OPEN
    jr call_dos

; In: C bank, HL address, DE size.
read_file:
    ld iy,DOS_READ
    jr call_dos

; In and out: carry if all went well, else A the first error.  Spoils: all.
close_file:
    ld iy,DOS_CLOSE
    call c,call_dos
    push af
    ld iy,DOS_ABANDON
    call nc,call_dos
    ld iy,DOS_MOTOR_OFF
    call call_dos
    pop af
    ret
    ENDIF

    IF DISK && (USES_PICTURE || USES_TRACK)
; Reads a picture or a track, or stops the game.
; In: A number, HL its extension, followed by the address, bank and size of the room for it.
; Out: HL address, A bank.  Spoils: all.
fetch_asset:
    push hl
    call name_file
    call open_file
    pop ix
    ld l,(ix + 3)
    ld h,(ix + 4)
    ld c,(ix + 5)
    ld e,(ix + 6)
    ld d,(ix + 7)
    push hl
    push bc
    jr nc,.close
    call read_file
    jr c,.close
; The room is the largest file's size, so the others end early.
    cp DOS_END_OF_FILE
    scf
    jr z,.close
    ccf
.close:
    call close_file
    jp nc,disk_error
    pop bc
    pop hl
    ld a,c
    ret
    ENDIF
