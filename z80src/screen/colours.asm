; The window's attribute and the border.

    IF USES_PAPER
command_paper:
    ld c,a
    add a,a
    add a,a
    add a,a
    ld b,0x38
    jr change_attribute
    ENDIF

    IF USES_FLASH
command_flash:
    ld b,0x80
    jr switch_attribute
    ENDIF

    IF USES_BRIGHT
command_bright:
    ld b,0x40
    ENDIF
    IF USES_BRIGHT || USES_FLASH
switch_attribute:
    ld c,a
    neg
    sbc a,a
    jr change_attribute
    ENDIF

    IF USES_INK
command_ink:
    ld c,a
    ld b,0x07
    ENDIF
    IF USES_INK || USES_PAPER || USES_BRIGHT || USES_FLASH
; In: A new bits, B which of them count, C the command's argument: 8 changes nothing.
change_attribute:
    ld hl,attribute
    xor (hl)
    and b
    xor (hl)
    ld b,a
    ld a,c
    cp 8
    ret z
    ld (hl),b
    ret
    ENDIF

    IF USES_BORDER
command_border:
    cp 8
    ret nc
    out (0xfe),a
    add a,a
    add a,a
    add a,a
    ld (border),a
    ret
    ENDIF
