; The interrupt vectors, and the stack and small variables that fill the room around them.

; Every vector is the same, since a peripheral may leave anything on the bus.
vectors:
    DS 257
    DS 128
small_stack:
interrupt_jump:
    DS 3
    ASSERT interrupt_jump == 0x8181

; What does not bear on how the story goes on.
frames: DS 2
countdown: DS 2
timed: DS 1
joystick_sample: DS 1
text_ended: DS 1
remembered: DS 1
random_seed: DS 2
    DS 6
arguments_end:
    IF !KEEPS_SYSTEM_VARIABLES
paging: DS 1
border: DS 1
    ENDIF

; The current window. WINDOW swaps these bytes with one of `windows`.
window:
window_left: DS 1
window_right: DS 1
window_top: DS 1
window_bottom: DS 1
pen_x: DS 1
pen_y: DS 1
attribute: DS 1
line_count: DS 1
WINDOW_SIZE EQU $ - window
window_number: DS 1
; 0 or 128: what CHARSET adds to a code.
charset: DS 1
typerate: DS 2
skip_spaces: DS 1
page_pause: DS 1

; Just past the running command's arguments.
story_pointer: DS 2
story_chunk: DS 1
    IF PAGED
story_bank: DS 1
    ELSE
story_bank EQU story_chunk
    ENDIF
return_top: DS 2
data_cursor: DS 2
save_result: DS 1
music_loaded: DS 1

option_count: DS 1
selection: DS 1
option_value: DS 1
menu_across: DS 1
menu_down: DS 1
menu_first: DS 1
menu_bullets: DS 1

TEXT_BUFFER_SIZE EQU TEXT_FILL + LONGEST_EXPANSION + 1
TEXT_BUFFER_IN_STATE EQU $ + TEXT_BUFFER_SIZE <= 0x8200
    IF TEXT_BUFFER_IN_STATE
text_buffer:
    ENDIF
    DS 0x8200 - $
