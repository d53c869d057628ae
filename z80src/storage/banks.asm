; Paging the 128K's banks. `paging` is always written before the port, so that an interrupt can put the bank back.

PAGING_PORT EQU 0x7ffd
BASIC_ROM EQU 0x10
; In place of a bank, for what needs none.
ALWAYS_MAPPED EQU 0xff

    IF BANKED
; Spoils: AF, BC.
page_story:
    ld a,(story_bank)
; In: A bank, in its low three bits.  Spoils: AF, BC.
page_bank:
    and 7
    or BASIC_ROM
; In: A the port's value.  Spoils: BC.
set_paging:
    ld (paging),a
    ld bc,PAGING_PORT
    out (c),a
    ret
    ENDIF

    IF FAR_ARRAYS || USES_ARRAY_SERVICES || USES_READ
; In: A bank, HL address.  Out: A the byte there.  Spoils: F.
far_peek:
    IF BANKED
    push bc
    push de
    call borrow_bank
    ld e,(hl)
    call return_bank
    ld a,e
    pop de
    pop bc
    ELSE
    ld a,(hl)
    ENDIF
    ret

    IF BANKED
; In: A bank, or ALWAYS_MAPPED.  Spoils: AF, BC.
borrow_bank:
    ld c,a
    ld a,(paging)
    ld (return_bank + 1),a
    ld a,c
    inc c
    ret z
    jr page_bank

; Spoils: A, BC.
return_bank:
    ld a,0
    jr set_paging
    ENDIF
    ENDIF

    IF FAR_ARRAYS || USES_ARRAY_SERVICES
; In: A bank, HL address, E the byte to store.  Spoils: AF.
far_poke:
    IF BANKED
    push bc
    call borrow_bank
    ld (hl),e
    call return_bank
    pop bc
    ELSE
    ld (hl),e
    ENDIF
    ret
    ENDIF

    IF FAR_ARRAYS && USES_ARRAY_SERVICES
; In: A bank, HL from, DE to, BC size.  Spoils: AF, DE, HL.
far_copy:
    push bc
    call borrow_bank
    pop bc
    push bc
    ldir
    call return_bank
    pop bc
    ret
    ENDIF
