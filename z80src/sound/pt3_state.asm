; What the PT3 player remembers of the whole song. Each channel keeps its own state in pt3_channel.asm.
; A countdown of 0 means idle, except for rows and frames, where it means 256.

; Places in a module.
PT3_VERSION_DIGIT equ 13
PT3_TITLE equ 30
PT3_FIRST_SPEED equ 100
PT3_LOOP_POSITION equ 102
PT3_PATTERNS equ 103
PT3_SAMPLES equ 105
PT3_ORNAMENTS equ 169
PT3_POSITIONS equ 201

; Loading clears ay_registers and these together.
        ASSERT $ == ay_registers+14
pt3_playing:            db 0
pt3_at_end:             db 0            ; 1 while the row cannot start, because the song is over
pt3_noise_base:         db 0
pt3_noise_offset:       db 0
pt3_shape:              db 0            ; for the next frame, or 0
pt3_envelope_base:      dw 0
pt3_envelope_slide:     dw 0
pt3_envelope_countdown: db 0
pt3_cleared_end:

pt3_looping:            db 1
pt3_module:             dw 0
pt3_version:            db 0
pt3_speed:              db 0
pt3_position:           dw 0            ; the address of the next one
pt3_old_note:           db 0            ; as they were before a portamento's event
pt3_old_slide:          dw 0
pt3_envelope_step:      dw 0
pt3_envelope_interval:  db 0
pt3_frame_countdown:    db 0

; Read as a stream, an ended pattern; as an ornament, one looping 0; as a sample, one silent line.
pt3_blank:
        db 0,1,0,0x90
        dw 0xD80D
