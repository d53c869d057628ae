; Plays BeepFX effects whose file brought no player that can be moved. The effects' table follows it in memory.
; An effect's pitch is the speed of these loops, so each is padded to the T-states of BeepFX's own player:
; the newer one, or version 1.11 when OLDER is 1. The figures in the comments are newer / older.

SPEAKER equ 16
BORDER_VARIABLE equ 23624
LONGEST_BLOCK equ 11

; Plays the effect whose number is at byte 1, with interrupts off, then turns them on.
; Spoils: AF, BC, DE, HL.
play_effect:
        ld a,0
        ld hl,effect_table
        di
        ld e,a
        ld d,0
        add hl,de
        add hl,de
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld a,(BORDER_VARIABLE)
        rrca
        rrca
        rrca
        and 7
        ld (play_tone.border+1),a
        ld (play_noise.border+1),a
        ld (play_sample.border+1),a
        ex de,hl
.block:
        push hl
        ld de,block
        ld bc,LONGEST_BLOCK
        ldir
        call play_block
        pop hl
        ld b,0
        add hl,bc
        jr .block

; Out: C the block's size.  At the effect's end it returns to play_effect's caller instead.
play_block:
        ld bc,(block.frames)
        ld a,(block)
        dec a
        jr z,play_tone
        dec a
        jr z,play_noise
        dec a
        jp z,play_sample
        pop hl
        pop hl
        ei
        ret

; A step takes 88 / 77, and a frame 174 / 169 more.  In: BC frames.  Out: C the block's size.
play_tone:
        ld hl,0
        ld de,(block.pitch)
        ld a,(block.duty)
        ld (.duty+1),a
.frame:
        push bc
        ld bc,(block.steps)
.step:
        add hl,de
        ld a,h
.duty:  cp 0
        sbc a,a
        and SPEAKER
.border:
        or 0
        out (254),a
        IF OLDER == 0
        or 0
        nop
        ENDIF
        dec bc
        ld a,b
        or c
        jr nz,.step
        IF OLDER == 0
        ret nz                          ; never taken
        ENDIF
        ld a,(block.duty_slide)
        ld b,a
        ld a,(.duty+1)
        add a,b
        ld (.duty+1),a
        ld bc,(block.slide)
        ex de,hl
        add hl,bc
        ex de,hl
        ld a,(block)                    ; 23 of padding
        inc bc
        nop
        pop bc
        dec bc
        ld a,b
        or c
        jp nz,.frame
        ld c,11
        ret

; A step takes 88 / 74, or 112 / 94 when it moves on in the ROM, and a frame 99 / 94 more.
; In: BC frames.  Out: C the block's size.
play_noise:
        ld hl,257
        ld de,(block.pitch)
        ld d,1
.frame:
        push bc
        ld bc,(block.steps)
.step:
        ld a,(hl)
        and SPEAKER
.border:
        or 0
        out (254),a
        dec d
        jr nz,.same_byte
        ld d,e
        inc hl
        res 5,h
        or 0
        IF OLDER == 0
        nop
        ENDIF
.same_byte:
        IF OLDER == 0
        or 0
        or 0
        ENDIF
        dec bc
        ld a,b
        or c
        jr nz,.step
        IF OLDER == 0
        ret nz                          ; never taken
        ENDIF
        ld a,(block.pitch+1)
        add a,e
        ld e,a
        ld a,(block)                    ; 13 of padding
        pop bc
        dec bc
        ld a,b
        or c
        jp nz,.frame
        ld c,7
        ret

; A bit takes 72 / 67 and 16 for each unit of delay, and a byte 44 / 41 more.
; In: BC bytes.  Out: C the block's size.
play_sample:
        ld d,b
        ld e,c
        ld hl,(block.address)
.byte:
        ld c,(hl)
        ld b,8
.bit:
        ld a,(block.delay)
.wait:  dec a
        jr nz,.wait
        rlc c
        sbc a,a
        and SPEAKER
.border:
        or 0
        out (254),a
        IF OLDER
        ld a,i
        ELSE
        or 0
        or 0
        ENDIF
        djnz .bit
        inc hl
        dec de
        ld a,d
        or e
        IF OLDER
        jr nz,.byte
        ELSE
        ret c                           ; never taken
        jp nz,.byte
        ENDIF
        ld c,6
        ret

; A copy of the block being played.
block:  db 0
.frames:
        dw 0
.steps:
.address:
        dw 0
.pitch:
.delay: dw 0
.slide: dw 0
.duty:  db 0
.duty_slide:
        db 0

effect_table:
