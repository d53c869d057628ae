; The larger tables. They take no room on the tape: `start` clears them.

workspace:
    IF NEEDS_OPTION_TABLE
options: DS MOST_OPTIONS * OPTION_SIZE
    ENDIF
    IF USES_WINDOW
windows: DS 8 * WINDOW_SIZE
    ENDIF
    IF NEEDS_RETURNS
returns: DS (RETURNS_KEPT + RETURNS_FORGOTTEN) * TARGET_SIZE
returns_end:
    ENDIF

; A saved game, built around the RAMSAVE store.
    IF NEEDS_SAVES
save_block: DS 16
save_slot: DS 1
save_count: DS 1
save_first: DS 1
    ENDIF
    IF NEEDS_STORE
store: DS 256
    ENDIF
    IF NEEDS_SAVES
save_checksum: DS 2
SAVE_SIZE EQU $ - save_block
    ENDIF

    IF USES_ARRAY_SERVICES && FAR_ARRAYS
array_copy: DS 256
    ENDIF

    IF STACK_SIZE > 128
    DS STACK_SIZE
stack:
    ELSE
stack EQU small_stack
    ENDIF

; The unpacker and the printer step through the buffer by its low byte alone.
    IF !TEXT_BUFFER_IN_STATE
    IF ($ & 255) + TEXT_BUFFER_SIZE > 256
    ALIGN 256
    ENDIF
text_buffer: DS TEXT_BUFFER_SIZE
    ENDIF
TEXT_FILL_LIMIT EQU text_buffer + TEXT_FILL
workspace_end:
