; Beeper effects, as BeepFX exports them without its player.
; A tone is: frames, steps in a frame, pitch, slide, duty + 256 * duty slide.
; A noise is: frames, steps in a frame, pitch + 256 * slide.

SoundEffectsData:
	defw SoundEffect0Data
	defw SoundEffect1Data
	defw SoundEffect2Data
	defw SoundEffect3Data

; Pick up: two quick notes, rising.
SoundEffect0Data:
	defb 1 ;tone
	defw 4,500,1450,0,96
	defb 1 ;tone
	defw 10,450,1935,0,62592
	defb 0

; Door: a creak, then a thud.
SoundEffect1Data:
	defb 1 ;tone
	defw 24,450,130,7,12
	defb 1 ;pause
	defw 1,2500,0,0,0
	defb 2 ;noise
	defw 10,400,4156
	defb 0

; Danger: a foghorn, falling a tritone.
SoundEffect2Data:
	defb 1 ;tone
	defw 10,900,342,0,65152
	defb 1 ;pause
	defw 1,1500,0,0,0
	defb 1 ;tone
	defw 20,900,242,65535,64128
	defb 0

; Success: a fanfare on the chord of D major.
SoundEffect3Data:
	defb 1 ;tone
	defw 4,1000,968,0,61568
	defb 1 ;tone
	defw 4,1000,1219,0,61568
	defb 1 ;tone
	defw 4,1000,1450,0,61568
	defb 1 ;tone
	defw 15,1000,1935,0,63616
	defb 0
