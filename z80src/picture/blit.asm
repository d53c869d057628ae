; BLIT x,y,w,h AT c,r: copies cells from the picture buffer to the screen, cut to fit both.
; In: HL the six arguments.  Spoils: AF, BC, DE, HL, BC', DE', HL', IX.
command_blit:
    push hl
    pop ix
    ld h,31
    call blit_clip
    ret z
    ld l,b
    ld e,c
    ld d,a
    inc ix
    ld h,23
    call blit_clip
    ret z
    IF !FAST
    add a,a
    add a,a
    add a,a
    ENDIF
    ld ixl,a
    ld ixh,d

    ; DE = the screen at row C, column E.
    ld a,c
    and 0x18
    or 0x40
    ld d,a
    ld a,c
    rrca
    rrca
    rrca
    and 0xE0
    or e
    ld e,a

    ; HL = the buffer at row B, column L, and HL' its attribute.
    ld a,b
    add a,HIGH PICTURE_BUFFER
    ld h,a
    ld a,b
    rrca
    rrca
    rrca
    ld b,a
    and 0xE0
    or l
    ld c,a
    ld a,b
    and 3
    add a,HIGH PICTURE_ATTRIBUTES
    ld b,a
    push bc
    exx
    pop hl
    exx
    IF FAST
    INCLUDE "blit_fast.asm"
    ELSE
    jp picture_copy
    ENDIF

; Cuts a BLIT along one axis.
; In: IX its three arguments, two bytes apart; H the last cell.  Out: B source, C destination, A cells, Z if none.  Spoils: H.
blit_clip:
    ld b,(ix+0)
    ld c,(ix+4)
    ld a,b
    cp h
    jr c,.source_inside
    ld a,h
    ld b,h
.source_inside:
    cp c
    jr nc,.have_later_start
    ld a,c
.have_later_start:
    inc h
    sub h
    jr c,.has_room
    xor a
    ret
.has_room:
    neg
    ld h,(ix+2)                     ; the size asked for
    cp h
    ret c
    ld a,h
    or a
    ret
