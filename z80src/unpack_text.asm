; Reads a fragment of text into the printer's buffer. docs/text-packing.md has the format.
; The codec's own assembly comes next, and calls the one macro here that suits it: an IF on a constant that is defined
; further on would cost the assembler a second pass. Each macro gives these two routines:
;
; text_open: starts on a fragment.
; In: HL the fragment.  Spoils: A, HL.
;
; text_fill: appends symbols while E is below LOW TEXT_FILL_LIMIT, and always tries one.
; In: DE where to write, in a buffer within one page.  Spoils: everything but IX and IY.
; Out: DE just past the last glyph. Carry if the fragment has ended, and then HL the byte after it.

; For glyphs stored as they are, with a zero after the last.
    MACRO READ_PLAIN_TEXT
text_open:
    ld (text_fill+1),hl
    ret

text_fill:
    ld hl,0
.glyph:
    ld a,(hl)
    inc hl
    or a
    scf
    ret z
    ld (de),a
    inc e
    ld a,e
    cp LOW TEXT_FILL_LIMIT
    jr c,.glyph
    ld (text_fill+1),hl
    ret
    ENDM

; Needs TEXT_STATES, TEXT_FIRST_STATE and text_states, the table of the states' addresses.
; Throughout: BC the state, DE the output; C' the unread bits above a marker bit, DE' the input.
    MACRO READ_PACKED_TEXT
text_open:
    ld (text_saved_input+1),hl
    ld a,0x80
    ld (text_saved_bits+1),a
    ld hl,TEXT_FIRST_STATE
    ld (text_saved_state+1),hl
    ret

text_fill_pause:
    ld (text_saved_state+1),bc
    exx
    ld (text_saved_input+1),de
    ld a,c
    ld (text_saved_bits+1),a
    exx
    ret

text_fill:
    exx
text_saved_input:
    ld de,0
text_saved_bits:
    ld c,0
    exx
text_saved_state:
    ld bc,0

    ; Below a state lie the counts of its codes of up to 1, 2, 3... bits. With the nodes of the code tree numbered
    ; level by level, leaves first, a child is twice its parent, plus the bit, less the count so far.
text_read_symbol:
    push bc
    exx
    pop hl
    xor a
    ld b,a
.read_bit:
    sla c
    jr z,.read_byte
.descend:
    rla
    sub b
    dec hl
    ld b,(hl)
    cp b
    jr nc,.read_bit
    exx
    push af                     ; with carry set, unlike the right halves that will wait above it
    db 0x21                     ; ld hl,nn: skips two bytes
.pair:
    push af
    ld a,(hl)
.expand:
    ld l,a
    ld h,0
    add hl,hl
    add hl,bc
    ld a,(hl)
    inc hl
    sub TEXT_STATES+1
    jr nc,.pair
    inc a
    jr z,.no_glyph
    ldi
.enter_state:                   ; A is the state's number less TEXT_STATES
    add a,a
    add a,LOW (text_states+2*TEXT_STATES-256)
    ld l,a
    adc a,HIGH (text_states+2*TEXT_STATES-256)
    sub l
    ld h,a
    ld c,(hl)
    inc hl
    ld b,(hl)
.next_half:
    pop af
    jr nc,.expand
    ld a,e
    cp LOW TEXT_FILL_LIMIT
    jr c,text_read_symbol
    jr text_fill_pause

.read_byte:                     ; carry holds the old marker, which becomes the new one
    ex de,hl
    ld c,(hl)
    inc hl
    ex de,hl
    rl c
    jp .descend

.no_glyph:                      ; negative for an escape, 0 for the end, 1 for a literal
    or (hl)
    jp m,.enter_state
    exx
    jr z,.end
    ld a,(de)
    inc de
    exx
    ld (de),a
    inc e
    jr .next_half
.end:
    pop af
    push de
    exx
    pop hl
    ret
    ENDM
