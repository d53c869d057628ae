; DATA, READ and RESTORE.

    IF USES_READ
command_read:
    call at_data_end
    jr nz,.within
    ld de,0
.within:
; The linker fills in the address and the bank.
.address:
    ld hl,0
    add hl,de
    inc de
    ld (data_cursor),de
.bank:
    ld a,0
    jp far_peek
    ENDIF

    IF USES_DATAEND
command_dataend:
    call at_data_end
    ld a,0
    ret nz
    inc a
    ret
    ENDIF

    IF USES_READ || USES_DATAEND
; Out: DE the cursor, Z if it is at the end.  Spoils: HL.
at_data_end:
    ld de,(data_cursor)
    ld hl,DATA_SIZE
    or a
    sbc hl,de
    ret
    ENDIF

    IF USES_RESTORE
command_restore:
    ld de,data_cursor
    ldi
    ldi
    ret
    ENDIF
