; The error screens. The number stays on the stack, where a debugger finds it.

ERROR_MISSING EQU 1
ERROR_TOO_MANY_OPTIONS EQU 2
ERROR_NO_OPTIONS EQU 3
ERROR_NO_TRACK EQU 5
ERROR_INDEX EQU 7
ERROR_OPTION_LOST EQU 8
ERROR_NO_GOSUB EQU 9
ERROR_STACK_FULL EQU 10
ERROR_ATTRIBUTE EQU 0xf2

    IF NEEDS_ERRORS
    IF NEEDS_DOS
; In: A the number from +3DOS.
disk_error:
    push af
    ld hl,disk_error_kind
    call show_error
disk_error_idle:
    halt
    jr disk_error_idle
disk_error_kind:
    DB "DISK", 0
    ENDIF

; For the quick operations, which do not keep `story_pointer`.
; In: A number, HL just past some byte of the operation.
system_error_at:
    ld (story_pointer),hl
; In: A number.
system_error:
    push af
    ld hl,system_error_kind
    call show_error
    IF DEBUG_ERRORS
    call show_place
    ENDIF
system_error_idle:
    halt
    jr system_error_idle

system_error_kind:
    DB "SYSTEM", 0

; In: A number, HL the first word.
show_error:
    push af
    push hl
    ld hl,error_window
    ld de,window
    ld bc,WINDOW_SIZE
    ldir
    IF USES_TYPERATE
    ld (typerate),bc
    ENDIF
    call clear_window
    pop hl
    call print_string
    ld hl,error_words
    call print_string
    pop af
    IF NEEDS_LONG_ERRORS
    ld l,a
    ld h,0
print_decimal:
    call write_decimal
    ELSE
    add a,'0'
    jp print_glyph
    ENDIF
; In: HL glyph codes, ended by 0.
print_string:
    ld a,(hl)
    or a
    ret z
    push hl
    call print_glyph
    pop hl
    inc hl
    jr print_string

error_window:
    DB 0, 255, 0, 23, 0, 0, ERROR_ATTRIBUTE, 0
error_words:
    DB " ERROR No:", 0

    IF DEBUG_ERRORS
; Prints the chunk and address that the game's .map file explains.
show_place:
    ld hl,.at
    call print_string
    ld hl,(story_chunk)
    ld h,0
    call print_decimal
    ld a,':'
    call print_glyph
    ld hl,(story_pointer)
    dec hl
    IF PAGED
    ld a,h
    and HIGH (CHUNK_SIZE - 1)
    ld h,a
    ENDIF
    jr print_decimal
.at:
    DB " at ", 0
    ENDIF
    ENDIF
