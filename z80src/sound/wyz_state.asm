; What the WYZ player remembers. The song's own registers live here, and ay_registers is a copy of them with the drum
; effect laid over.

; A stream, and the channel that it plays. The drum stream has one too, which is never heard.
WYZ_STREAM equ 0                        ; word
WYZ_ROWS_LEFT equ 2
WYZ_PERIOD equ 3                        ; word
WYZ_LEVEL equ 5
WYZ_INSTRUMENT equ 6                    ; word, 0 for none
WYZ_STEP equ 8                          ; word: the place in the instrument
WYZ_MODIFIER equ 10
WYZ_NOTE equ 11
WYZ_CHANNEL_SIZE equ 12

WYZ_TONES_ONLY equ 0xB8

; The first four are a track's first four bytes.
wyz_tempo:              db 0
wyz_looping:            db 0
wyz_drum_channel:       db 0
wyz_drum_mixer:         db 0            ; with noise instead of tone on that channel
wyz_tempo_count:        db 0
wyz_playing:            db 0
wyz_drum:               dw 0            ; the next record, or 0
wyz_envelope_period:    dw 0
wyz_shape:              db 0            ; 0 when there is none to write
wyz_last_shape:         db 0
wyz_envelope_setting:   db 0
wyz_channel_a:          ds WYZ_CHANNEL_SIZE
wyz_channel_b:          ds WYZ_CHANNEL_SIZE
wyz_channel_c:          ds WYZ_CHANNEL_SIZE
wyz_drum_stream:        ds WYZ_CHANNEL_SIZE
