; Drawing the part of the map that is in view, and the legend that gives each code its tile.

CYD_MAIN_MEMORY EQU 1
TILE EQU FLAGS + 164
VIEW EQU FLAGS + 167
TILES_ROW EQU FLAGS + 169
BIG_TILES EQU FLAGS + 170

__map_forget_legend:
    ld hl,legend
    ld de,legend + 1
    ld bc,255
    ld (hl),b
    ldir
    xor a
    ld (__map_add_to_legend + 1),a
    ret

__map_add_to_legend:
    ld b,0
    ld a,(TILE)
    call find_in_legend
    ld (hl),b
    ld hl,__map_add_to_legend + 1
    inc (hl)
    ret

; In: A code.  Out: HL its tile's number.  Spoils: AF.
find_in_legend:
    add a,LOW legend
    ld l,a
    adc a,HIGH legend
    sub l
    ld h,a
    ret

; A row of tiles is looked up once, into `cells`, and then gives one or two rows of the screen.
__map_draw:
    ld hl,copy_row.colour
    call __draw_colours
    call __draw_area
    ret z
    ld a,e
    ld (width),a
    ld a,(VIEW + 1)
    ld (map_row),a
.tiles:
    push bc
    push de
    call look_up_row
    pop de
    pop bc
    xor a
    call .row
    ret z
    ld a,(BIG_TILES)
    or a
    jr z,.tiles
    ld a,1
    call .row
    jr nz,.tiles
    ret
; In: A which of the tiles' rows.  Out: Z after the area's last.
.row:
    push bc
    push de
    call copy_row
    pop de
    pop bc
    inc b
    dec d
    ret

; Fills `cells` with the buffer's column and row for each column of the area, and moves on to the map's next row.
; No map has a row or column 255, so counting stops there.
look_up_row:
    ld ix,cells
    ld a,(VIEW)
    ld c,a
    ld hl,map_row
    ld b,(hl)
    inc (hl)
    jr nz,.counted
    dec (hl)
.counted:
    ld a,(width)
    ld iyl,a
.tile:
    call __map_read
    call find_in_legend
    ld l,(hl)
    ld h,0
    ld a,(BIG_TILES)
    or a
    jr nz,.big
    call find_tile
    cp 24
    call note_cell
    jr .noted
.big:
    add hl,hl
    call find_tile
    add a,h
    jr nc,.row_found
    sbc a,a
.row_found:
    cp 23
    call note_cell
    ret z
    inc l
    scf
    call note_cell
.noted:
    ret z
    inc c
    jr nz,.tile
    dec c
    jr .tile

; In: HL cells from the first tile.  Out: L column, H rows from the first tile's, A the buffer's row.  Spoils: F.
find_tile:
    ld a,l
    add hl,hl
    add hl,hl
    add hl,hl
    and 31
    ld l,a
    ld a,(TILES_ROW)
    add a,h
    ret nc
    sbc a,a
    ret

; A tile that the buffer has no room for is drawn as its top left corner.
; In: A row, L column, carry if they are in the buffer.  Out: Z if it was the area's last column.
note_cell:
    jr c,.inside
    xor a
    ld l,a
.inside:
    ld (ix + 0),l
    ld (ix + 1),a
    inc ix
    inc ix
    dec iyl
    ret

; In: B row and C column on the screen, A what to add to the rows in `cells`.
copy_row:
    ld (.half + 1),a
    call __draw_cell
    ld (.attribute_page + 1),a
    ld a,h
    ld (.pixel_page + 1),a
    ld e,l
    ld ix,cells
    ld a,(width)
    ld iyl,a
.cell:
    ld a,(ix + 1)
.half:
    add a,0
    ld b,a
    ld c,(ix + 0)
    rrca
    rrca
    rrca
    ld h,a
    and 0xe0
    or c
    ld l,a
    ld a,h
    and 3
    add a,HIGH SCREEN_BUFFER_ATT
    ld h,a
.attribute_page:
    ld d,0
.colour:
    ds 2
    ld (de),a
    ld a,b
    add a,HIGH SCREEN_BUFFER_PXL
    ld h,a
    ld l,c
.pixel_page:
    ld d,0
    ld bc,32
    DUP 7
    ld a,(hl)
    ld (de),a
    add hl,bc
    inc d
    EDUP
    ld a,(hl)
    ld (de),a
    inc e
    inc ix
    inc ix
    dec iyl
    jp nz,.cell
    ret

width: ds 1
map_row: ds 1
cells: ds 64
; Each code's tile. Until there is a legend, it is the code itself.
legend:
    DUP 256, code
    db code
    EDUP
