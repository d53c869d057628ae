; Sends a frame to the AY. Both music players end with this.

AY_TONE equ 0
AY_NOISE equ 6
AY_MIXER equ 7
AY_LEVEL equ 8
AY_ENVELOPE equ 11
AY_SHAPE equ 13
AY_USE_ENVELOPE equ 16                  ; in a level

; Writes R0 to R12, then R13 unless it is 0, because any write there restarts the envelope.
; Out: Z if R13 was not written.  Spoils: AF, BC, DE, HL.
ay_write:
        ld hl,ay_registers
        ld de,0xFFC0                    ; the ports' high bytes: OUTI counts B down before it writes
        ld c,0xFD
        xor a
.register:
        ld b,d
        out (c),a
        ld b,e
        outi
        inc a
        cp AY_SHAPE
        jp nz,.register
        inc (hl)
        dec (hl)
        ret z
; Writes R13, whatever it is. Only for use straight after ay_write.
.shape:
        ld b,d
        out (c),a
        ld b,e
        outi
        ret

ay_registers:
        ds 14
