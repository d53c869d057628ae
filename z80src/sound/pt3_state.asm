; What the PT3 player remembers. A countdown of 0 means idle, except for rows and frames, where it means 256.

; Places in a module.
PT3_VERSION_DIGIT equ 13
PT3_TABLE_NUMBER equ 99
PT3_FIRST_SPEED equ 100
PT3_LOOP_POSITION equ 102
PT3_PATTERNS equ 103
PT3_SAMPLES equ 105
PT3_ORNAMENTS equ 169
PT3_POSITIONS equ 201

; A channel. Every note and rest clears the first PT3_NOTE_STATE bytes.
PT3_SAMPLE_INDEX equ 0
PT3_ORNAMENT_INDEX equ 1
PT3_DRIFT equ 2
PT3_NOISE_SUM equ 3
PT3_ENVELOPE_SUM equ 4
PT3_TONE_SUM equ 5                      ; word
PT3_SLIDE equ 7                         ; word
PT3_SLIDE_COUNTDOWN equ 9
PT3_GATE_COUNTDOWN equ 10
PT3_NOTE_STATE equ 11
PT3_STREAM equ 11                       ; word
PT3_SAMPLE equ 13                       ; word
PT3_ORNAMENT equ 15                     ; word
PT3_ROW_COUNTDOWN equ 17
PT3_VOLUME equ 18
PT3_ROW_SPACING equ 19
PT3_NOTE equ 20
PT3_SOUNDING equ 21                     ; 0 or 255
PT3_ENVELOPE equ 22                     ; 0 or AY_USE_ENVELOPE
PT3_SLIDE_STEP equ 23                   ; word
PT3_SLIDE_INTERVAL equ 25
PT3_TARGET_NOTE equ 26                  ; negative when the slide has no target
PT3_DISTANCE equ 27                     ; word
PT3_GATE_ON equ 29
PT3_GATE_OFF equ 30
PT3_CHANNEL_SIZE equ 31

; A channel's PT3_STREAM to PT3_VOLUME when a module starts.
pt3_fresh_channel:
        dw pt3_blank,pt3_blank,pt3_blank
        db 1,15
; Read as a stream, an ended pattern; as an ornament, one looping 0; as a sample, one silent line.
pt3_blank:
        db 0,1,0,0x90
        dw 0xD80D

pt3_looping:            db 1
pt3_module:             dw 0
pt3_version:            db 0
pt3_speed:              db 0
pt3_position:           dw 0            ; the address of the next one
pt3_old_note:           db 0            ; as they were before the event being read
pt3_old_slide:          dw 0

pt3_cleared:
pt3_playing:            db 0
pt3_frame_countdown:    db 0
pt3_noise_base:         db 0
pt3_noise_offset:       db 0
pt3_envelope_base:      dw 0
pt3_envelope_offset:    db 0
pt3_envelope_slide:     dw 0
pt3_envelope_step:      dw 0
pt3_envelope_countdown: db 0
pt3_envelope_interval:  db 0
pt3_channel_a:          ds PT3_CHANNEL_SIZE
pt3_channel_b:          ds PT3_CHANNEL_SIZE
pt3_channel_c:          ds PT3_CHANNEL_SIZE
pt3_cleared_end:
