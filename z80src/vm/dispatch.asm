; Running the bytecode.
;
; Between operations HL is the next opcode's address, A the accumulator, D the page of the variables and IXH the page of
; `dispatch`. An opcode is the low byte of an address in that page: a jump to a quick operation, or one of a row of NOPs
; that all lead to `run_command`.

    MACRO NEXT
    IF FAST
    ld c,(hl)
    inc hl
    ld ixl,c
    jp (ix)
    ELSE
    jp next
    ENDIF
    ENDM

    IF ($ & 255) + DISPATCH_SIZE > 256
    ALIGN 256
    ENDIF
    INCLUDE "opcodes"

; A command's entry in `commands` is its routine, after a byte that says where its arguments are: so many bytes in the
; story, or one of these.
IN_VARIABLE EQU 0x40
; Plus their number. The last is in the accumulator, and the others on the stack.
COMPUTED EQU 0x80

; Calls a command's routine with HL at its arguments, A the first of them and C the accumulator. The routine may spoil
; every register and change `story_pointer`. What it leaves in A is the new accumulator.
; In: C opcode.
run_command:
    ex de,hl
    ld hl,commands - 3 * (dispatch & 255)
    ld b,0
    add hl,bc
    add hl,bc
    add hl,bc
    ld c,a
    ld a,(hl)
    inc hl
    ld b,(hl)
    inc hl
    ld h,(hl)
    ld l,b
    ld (.routine + 1),hl
    IF USES_COMPUTED_ARGUMENTS
    cp COMPUTED
    jr c,.in_story
    sub COMPUTED
    ld b,a
    ld hl,arguments_end
    ld a,c
    push af
.gather:
    pop af
    dec hl
    ld (hl),a
    djnz .gather
    jr .found
.in_story:
    ENDIF
    ld h,d
    ld l,e
    IF USES_VARIABLE_ARGUMENTS
    cp IN_VARIABLE
    jr nz,.skip
    ld l,(hl)
    ld h,HIGH variables
    ld a,1
.skip:
    ENDIF
    add a,e
    ld e,a
    jr nc,.found
    inc d
.found:
    ld (story_pointer),de
    ld a,(hl)
.routine:
    call 0
resume:
    ld hl,(story_pointer)
resume_at:
    ld d,HIGH variables
    ld ixh,HIGH dispatch
next:
    ld c,(hl)
    inc hl
    ld ixl,c
    jp (ix)

; The end of `start`, which cannot wipe itself.
begin_story:
    ldir
    jr resume

; Resets the machine.
command_end:
    di
    IF USES_TRACK
    call music_silence
    ENDIF
    xor a
    ld bc,0x1ffd
    out (c),a
    ld b,0x7f
    out (c),a
    rst 0
