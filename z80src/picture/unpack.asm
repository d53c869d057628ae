; Fills the picture buffer from a CSC file: its length (a word), its lines, its rows with bit 7 for "mirrored", then
; ZX0 streams of pixels and of attributes. The compiler has checked that they fit the buffer.

; In: HL the file.  Spoils: AF, BC, DE, HL.
picture_unpack:
    inc hl
    inc hl
    ld c,(hl)
    inc hl
    ld b,(hl)
    inc hl
    push bc
    ld de,PICTURE_BUFFER
    call zx0_unpack
    ld de,PICTURE_ATTRIBUTES
    call zx0_unpack
    pop bc
    IF USES_DISPLAY
    ld a,c
    ld (command_display.lines+1),a
    ENDIF
    IF USES_MIRROR
    bit 7,b
    res 7,b
    call nz,picture_mirror
    ENDIF
    ld de,PICTURE_BUFFER
    ld a,HIGH PICTURE_ATTRIBUTES
    call picture_clear_below
    ld c,b
    ex de,hl
    ld a,(PICTURE_END >> 8) & 255

; Zeroes one part of the buffer below its first C lines.
; In: DE the part, A the page after it.  Out: HL that page.  Spoils: F, C.
picture_clear_below:
    ld l,c
    ld h,0
    ld c,h
    DUP 5
    add hl,hl
    EDUP
    add hl,de
.page:
    cp h
    ret z
.bytes:
    DUP 1 + 7 * FAST
    ld (hl),c
    inc l
    EDUP
    jr nz,.bytes
    inc h
    jr .page

    IF USES_MIRROR
    INCLUDE "mirror.asm"
    ENDIF
