; Pictures, tracks and sound effects. The linker fills in where they are.

    IF !DISK && (USES_PICTURE || USES_TRACK)
; Finds a picture or a track, or stops the game.
; In: A number, HL a list of numbers, addresses and banks, which ends with the bank ALWAYS_MAPPED.
; Out: HL address, A bank.  Spoils: F, BC, DE.
fetch_asset:
    ld b,(hl)
    inc hl
    ld e,(hl)
    inc hl
    ld d,(hl)
    inc hl
    ld c,(hl)
    inc hl
    bit 7,c
    jr nz,.missing
    cp b
    jr nz,fetch_asset
    ex de,hl
    ld a,c
    ret
.missing:
    ld a,ERROR_MISSING
    jp system_error
    ENDIF

    MACRO ASSET_LIST extension, count
    IF DISK
    DB extension
    DS 5
    ELSE
    DS 4 * count + 3
    DB ALWAYS_MAPPED
    ENDIF
    ENDM

    IF USES_PICTURE
command_picture:
    ld hl,pictures
    call fetch_asset
    IF BANKED
    call page_bank
    call picture_unpack
    jp page_story
    ELSE
    jp picture_unpack
    ENDIF
pictures:
    ASSET_LIST "CSC", PICTURE_COUNT
    ENDIF

    IF USES_TRACK
command_track:
    IF DISK
; A track that the game lacks must not stop the one that plays.
    ld hl,track_numbers
    ld bc,TRACK_COUNT
    cpir
    jr nz,missing_track
    call unload_track
    ENDIF
    ld hl,tracks
    call fetch_asset
    IF PACKED_TRACKS
    push hl
    call unload_track
    pop hl
    push af
    call page_bank
; The linker fills in the address, which is in the bank of all the tracks.
.room:
    ld de,0
    push de
    call zx0_unpack
    call page_story
    pop hl
    pop af
    ENDIF
    di
    ld (call_player.bank + 1),a
    ld a,1
    ld (music_loaded),a
    ld ix,music_load
    jp command_player
tracks:
    ASSET_LIST "BIN", TRACK_COUNT

    IF DISK
missing_track:
    IF WYZ
    ld a,ERROR_MISSING
    jp system_error
    ELSE
    ld a,DOS_NO_FILE
    jp disk_error
    ENDIF
track_numbers:
    DS TRACK_COUNT
    ENDIF

    IF DISK || PACKED_TRACKS
; Stops the player, since a new track is about to be written over the old.
; Spoils: BC, DE, HL.
unload_track:
    ld hl,music_loaded
    ld (hl),0
    push af
    call music_silence
    pop af
    ret
    ENDIF

command_play:
    ld ix,music_play
    IF WYZ
    or a
    jr nz,command_player
    jr if_loaded
    ELSE
    jr command_player
    ENDIF

command_loop:
    ld ix,music_loop
    IF WYZ
; WYZ games may say LOOP, or PLAY 0, before any TRACK.
if_loaded:
    ld hl,music_loaded
    bit 0,(hl)
    ret z
    ENDIF
; In: IX a routine of the player, with A and HL for it.
command_player:
    ld e,a
    ld a,(music_loaded)
    or a
    ld a,ERROR_NO_TRACK
    jp z,system_error
    di
    call call_player
    ei
    ret

; Calls the player with its track paged in. The ROM stays as it is, since this may interrupt +3DOS.
; In: IX routine, with E for its A, and HL; interrupts off.  Spoils: all.
call_player:
    ld a,(paging)
    and 0xf8
.bank:
    or 0
    ld bc,PAGING_PORT
    out (c),a
    ld a,e
    call .routine
    ld a,(paging)
    ld bc,PAGING_PORT
    out (c),a
    ret
.routine:
    jp (ix)
    ENDIF

    IF USES_SFX
; The effects lie in bank 0 or below it, where the ULA does not bend their pitch.
command_sfx:
    IF EFFECT_COUNT < 256
    cp EFFECT_COUNT
    ret nc
    ENDIF
    IF BANKED
    ld e,a
    xor a
    call page_bank
    ld a,e
    call .play
    jp page_story
    ENDIF
.play:
    ld hl,0
    inc hl
    ld (hl),a
    dec hl
    jp (hl)
    ENDIF
