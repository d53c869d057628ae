; Reading the keyboard as BASIC's INKEY$ does in L mode.

CAPS_SHIFT EQU 1
SYMBOL_SHIFT EQU 2
SEVERAL_KEYS EQU 4
; No menu key needs SYMBOL SHIFT, unless the story chooses its own.
NEEDS_SYMBOLS EQU NEEDS_INKEY || USES_MENUKEY

    IF NEEDS_KEYBOARD
; Out: A the code of the key that is down, or 0.  Spoils: F, BC, DE, HL.
read_key:
    ld hl,.codes
    ld bc,0xfefe
; D gathers the shifts, and E is the other key.
    ld de,0
.row:
    in a,(c)
    and 0x1f
    or 0x20
.key:
    srl a
    jr z,.next_row
    call nc,.note
    inc hl
    jr .key
.next_row:
    rlc b
    jr c,.row

    ld a,d
    cp CAPS_SHIFT + SYMBOL_SHIFT
    IF NEEDS_SYMBOLS
    jr c,.one_shift
    jr nz,.none
    ld a,e
    or a
    ld a,14
    ret z
.none:
    xor a
    ret
.one_shift:
    ELSE
    ld a,0
    ret nc
    ENDIF
    ld a,e
    cp SPACE + 1
    ret c
    dec d
    ret m
    IF NEEDS_SYMBOLS
    jr z,.with_caps
    ld hl,.symbol_digits - '0'
    cp 'a'
    jr c,.look_up
    ld hl,.symbol_letters - 'a'
    jr .look_up
.with_caps:
    ELSE
    ld a,0
    ret nz
    ld a,e
    ENDIF
    sub 'a' - 'A'
    cp 'A'
    ret nc
    ld hl,.caps_digits - '0'
.look_up:
    ld d,0
    add hl,de
    ld a,(hl)
    ret

.note:
    push af
    ld a,(hl)
    cp SEVERAL_KEYS
    jr c,.gather
    inc e
    dec e
    ld e,a
    jr z,.noted
    ld a,SEVERAL_KEYS
.gather:
    or d
    ld d,a
.noted:
    pop af
    ret

.codes:
    DB CAPS_SHIFT, "zxcvasdfgqwert1234509876poiuy", 13, "lkjh ", SYMBOL_SHIFT, "mnb"
.caps_digits:
    DB 12, 7, 6, 4, 5, 8, 10, 11, 9, 15
    IF NEEDS_SYMBOLS
.symbol_digits:
    DB 95, 33, 64, 35, 36, 37, 38, 39, 40, 41
.symbol_letters:
    DB 226, 42, 63, 205, 200, 204, 203, 94, 172, 45, 43, 61, 46
    DB 44, 59, 34, 199, 60, 195, 62, 197, 47, 201, 96, 198, 58
    ENDIF
    ENDIF

    IF NEEDS_INKEY
; In: A 0 to wait for a key to be pressed and released.  Out: A its code.
command_inkey:
    or a
    jr z,inkey_poll
inkey_now:
    call steady_key
inkey_read:
    ret

; The fingers of a chord do not land together, so a code must hold for some 3 ms.
; Out: A code, or 0.  Spoils: F, BC, DE, HL.
steady_key:
    xor a
.changed:
    ld c,a
    ld b,4
.again:
    push bc
    call read_key
    pop bc
    cp c
    jr nz,.changed
    djnz .again
    ret

inkey_idle:
    halt
inkey_poll:
    call steady_key
    or a
    jr z,inkey_idle
    push af
.held:
    halt
    call steady_key
    or a
    jr nz,.held
    pop af
    ret
    ENDIF
