[[/* What sprites.cyd and sprites_px.cyd have in common. */
GOTO __sprite_end

DECLARE 200 AS sprX : DECLARE 201 AS sprY : DECLARE 202 AS sprW : DECLARE 203 AS sprH
DECLARE 204 AS sprMX : DECLARE 205 AS sprMY : DECLARE 206 AS sprDX : DECLARE 207 AS sprDY
DECLARE 208 AS sprAttr : DECLARE 209 AS sprErr : DECLARE 210 AS sprPY : DECLARE 211 AS sprSlot

#sprDraw : CALL __sprite_draw : RETURN
#sprXor : CALL __sprite_xor : RETURN
#sprSave : SET sprErr TO CALL __sprite_save : RETURN
#sprRestore : SET sprErr TO CALL __sprite_restore : RETURN

#__sprite_end
