; The keys that work menus and waits, and the joystick.

    IF NEEDS_JOYSTICK
; Out: A the joystick's bits, or 0 if there is none or it claims opposite directions.  Spoils: F, C.
command_kempston:
    ld a,(joystick_sample)
    inc a
    ret z
    xor a
    in a,(31)
    ld c,a
    rrca
    and c
    and (1 << KEY_RIGHT) | (1 << KEY_DOWN)
    ld a,c
    ret z
    xor a
    ret
    ENDIF

    IF NEEDS_MENU_KEYS
; Out: A a KEY_ bit for each menu key that is down, Z if none is.  Spoils: F, BC, DE, HL.
read_menu_keys:
    call read_key
    ld e,a
    call command_kempston
    ld d,a
    ld a,e
    or a
    jr z,.gathered
    ld hl,menu_keys
.row:
    ld b,5
.key:
    ld a,e
    xor (hl)
    inc hl
    cp 1
    rl c
    djnz .key
    ld a,c
    or d
    ld d,a
    ld a,l
    cp LOW menu_keys_end
    jr nz,.row
.gathered:
    IF CONFIRMS_WITH_M
    ld a,e
    cp 'm'
    jr nz,.not_m
    set KEY_CONFIRM,d
.not_m:
    ENDIF
    ld a,d
    and 0x1f
    ret

; Rows of confirm, up, down, left and right.
menu_keys:
    DB " qaop"
    DB 13, 11, 10, 8, 9
    IF USES_MENUJOY
joystick_keys:
    DS 5
    ENDIF
menu_keys_end:

; Spoils: AF, BC, DE, HL.
await_release:
    call read_menu_keys
    ret z
    halt
    jr await_release
    ENDIF

    IF USES_MENUKEY
; Arguments: action (up, down, left, right, confirm), code.
command_menukey:
    inc hl
    ld c,(hl)
    cp 5
    ret nc
    inc a
    cp 5
    jr c,.found
    xor a
.found:
    ld e,a
    ld d,0
    ld hl,menu_keys
    add hl,de
    ld (hl),c
    ret
    ENDIF

    IF USES_MENUJOY
command_menujoy:
    ld hl,.layouts
    ld bc,5
    cp 4
    jr nc,.found
    inc a
.find:
    dec a
    jr z,.found
    add hl,bc
    jr .find
.found:
    ld de,joystick_keys
    ldir
    ret
.layouts:
    DB 0, 0, 0, 0, 0, "09867", "54312", "07658"
    ENDIF
