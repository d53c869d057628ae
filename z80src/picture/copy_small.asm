; The small way from the picture buffer to the screen, shared by DISPLAY and BLIT. Each row's attributes go with its
; pixels, so that the picture never shows in the wrong colours.
; In: HL first pixel byte, DE its place on the screen, HL' first attribute, IXL lines, IXH bytes across.
; Spoils: AF, BC, DE, HL, BC', DE', HL', IXL.
picture_copy:
    push de
    exx
    pop de
    PICTURE_ATTRIBUTE_PAGE
    call .across
    exx
.line:
    call .across
    dec ixl
    ret z
    inc d
    ld a,d
    and 7
    jr nz,.line
    ld a,e
    add a,32
    ld e,a
    jr c,picture_copy
    ld a,d
    sub 8
    ld d,a
    jr picture_copy

; Copies one line, and moves HL to the next.
.across:
    push de
    push hl
    ld b,0
    ld c,ixh
    ldir
    pop hl
    ld c,32
    add hl,bc
    pop de
    ret
