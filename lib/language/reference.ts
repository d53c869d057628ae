// What an editor says of each keyword, on hover and in completion.
import { FORMS, FUNCTION_FORMS, type Keyword, NEW_WORDS, STATEMENT_FORMS } from "./keywords.ts";

export interface ReferenceEntry {
  keyword: Keyword;
  /** A `word` only occurs inside a statement or a condition. */
  kind: "statement" | "function" | "word";
  /** Parts in ⟨ ⟩ are optional. */
  signature: string;
  help: string;
  /** The first version of Choose Your Destiny whose manual or compiler had it, of those that cyd follows. */
  generation: "early" | "1.2" | "1.3" | "1.7";
}

const HELP: Record<Keyword, string> = {
  LABEL: "Names this place in the story; #name is the short form.",
  DECLARE: "Gives a name to one of the variables 0 to 255.",
  CONST: "Gives a name to a whole number of any size.",
  DIM: "Makes an array of 1 to 256 bytes, filled once when the game loads.",
  ENUM: "Makes constants that count up from 0, or from a stated number.",
  GOTO: "Goes on from a label.",
  GOSUB: "Goes to a label, and comes back at the next RETURN.",
  RETURN: "Goes back to just after the latest GOSUB.",
  END: "Ends the game and resets the computer.",
  IF: "Runs what follows THEN only when the condition holds.",
  ELSEIF: "Tries another condition when all those before it have failed.",
  ELIF: "Is another spelling of ELSEIF.",
  ELSE: "Starts the part of an IF or SELECT that runs when no other does.",
  ENDIF: "Ends an IF.",
  WHILE: "Repeats up to WEND while the condition holds, or for ever with ().",
  WEND: "Ends a WHILE.",
  DO: "Repeats up to UNTIL, at least once.",
  REPEAT: "Is another spelling of DO; after an item of a list, it repeats the item.",
  UNTIL: "Ends a DO, going round again unless the condition holds.",
  FOR: "Repeats up to NEXT, counting a variable from the first value to the last.",
  NEXT: "Ends a FOR.",
  SELECT: "Runs the first CASE that matches the value, which is worked out again for each comparison.",
  CASE: "Starts the part of a SELECT for these constants; CASE ELSE takes all others.",
  ENDSELECT: "Ends a SELECT.",
  SET: "Stores a value in a variable or an array's element, or a list in a row of variables.",
  LET: "Stores a value as SET does, or adds or subtracts it with += and -=.",
  SWAP: "Exchanges the contents of two variables.",
  DATA: "Adds bytes to the stream that READ takes from.",
  READ: "Stores the next byte of DATA, starting again after the last.",
  RESTORE: "Makes READ go on from the first DATA, or the first after a label.",
  PRINT: "Shows a value in decimal.",
  CHAR: "Draws the glyph that has this code.",
  REPCHAR: "Draws a glyph several times.",
  TAB: "Draws a number of spaces.",
  NEWLINE: "Starts a new line, once or several times.",
  BACKSPACE: "Moves back by a space's width and rubs out what is there.",
  AT: "Moves the pen to a cell, counted from the window's corner.",
  CENTER: "Moves the pen to the middle of its line.",
  CLEAR: "Blanks the window and moves the pen to its corner.",
  INK: "Sets the colour of the letters, 0 to 7.",
  PAPER: "Sets the colour behind the letters, 0 to 7.",
  BORDER: "Sets the colour of the screen's border, 0 to 7.",
  BRIGHT: "Turns bright colours on (1) or off (0).",
  FLASH: "Turns flashing on (1) or off (0).",
  WINDOW: "Chooses one of the eight windows, each with its own margins, pen and colours.",
  MARGINS: "Sets the window's place and size, in cells.",
  CHARSET: "Chooses the normal (0) or the narrow (1) letters.",
  PAGEPAUSE: "Sets whether a full window waits for a key (1) or just scrolls (0).",
  TYPERATE: "Sets a delay after each letter, as of a typewriter.",
  WAIT: "Waits a number of fiftieths of a second.",
  PAUSE: "Waits for the confirm key, for at most a number of fiftieths of a second.",
  WAITKEY: "Shows the wait icon until the player confirms.",
  OPTION: "Draws a bullet, and adds a choice that leads by GOTO or GOSUB to a label.",
  CHOOSE: "Lets the player pick one of the pending options, and goes to its label.",
  CLEAROPTIONS: "Forgets the pending options.",
  MENUCONFIG: "Sets how far the menu keys move, which option starts selected, and whether bullets show.",
  MENUKEY: "Sets the key for up (0), down (1), left (2), right (3) or confirm (4).",
  MENUJOY: "Adds the keys of a Sinclair (1, 2) or cursor (3) joystick to the menu keys, or none (0).",
  PICTURE: "Loads a picture into the buffer, without showing it.",
  DISPLAY: "Copies the picture in the buffer to the screen, unless the value is 0.",
  BLIT: "Copies a rectangle of cells from the picture buffer to the screen.",
  FILLATTR: "Gives an attribute to a rectangle of cells.",
  PUTATTR: "Sets one cell's attribute, or just the bits of it that are in the mask.",
  FADEOUT: "Fades a rectangle of cells to black.",
  SFX: "Plays a sound effect.",
  TRACK: "Loads a tune, ready for PLAY.",
  PLAY: "Starts (1) or stops (0) the music.",
  LOOP: "Sets whether the tune starts again at its end.",
  RANDOMIZE: "Stirs the random numbers with the time gone by.",
  RAMSAVE: "Copies all variables, or a row of them, to a store in memory.",
  RAMLOAD: "Copies all variables, or a row of them, back from RAMSAVE's store.",
  SAVE: "Writes all variables, or a row of them, to tape or disk.",
  LOAD: "Reads back what SAVE wrote; SAVERESULT() tells how it went.",
  INCLUDE: "Puts another file here, or with LIB a library.",
  ASM: "Defines a Z80 routine in the lines up to ENDASM.",
  IMPORT: "Defines a Z80 routine whose source is in another file.",
  CALL: "Runs a Z80 routine; as a value, it gives register A.",
  RANDOM: "Gives a random number between two limits, both included, by default 0 and 255.",
  MIN: "Gives the larger of the two: the second is the least that the result can be.",
  MAX: "Gives the smaller of the two: the second is the most that the result can be.",
  LASTPOS: "Gives the index of an array's last element.",
  INKEY: "Waits for a key and gives its code; INKEY(1) gives the key that is down now, or 0.",
  KEMPSTON: "Gives the joystick's bits: 1 right, 2 left, 4 down, 8 up, 16 fire.",
  GETATTR: "Gives the attribute of a cell of the screen.",
  ATTRVAL: "Gives the attribute that has these colours.",
  ATTRMASK: "Gives PUTATTR's mask for the parts marked 1.",
  XPOS: "Gives the pen's column on the screen.",
  YPOS: "Gives the pen's row on the screen.",
  POSX: "Is another spelling of XPOS.",
  POSY: "Is another spelling of YPOS.",
  OPTIONSEL: "Gives the index of the selected option, from 0.",
  OPTIONVAL: "Gives the VALUE of the option last chosen.",
  NUMOPTIONS: "Gives the number of pending options.",
  SAVERESULT: "Gives 0 if the last SAVE or LOAD worked, and else a code for what went wrong.",
  ISDISK: "Gives 1 in a disk game and 0 in a tape game.",
  DATAEND: "Gives 1 when READ has taken the last byte of DATA, and else 0.",
  AND: "Holds when both sides do; it groups from the right, equally with OR.",
  OR: "Holds when either side does; it groups from the right, equally with AND.",
  NOT: "Holds when everything to its right, up to the closing parenthesis, does not.",
  THEN: "Ends the condition of an IF, ELSEIF or CHOOSE IF.",
  AS: "Comes before the name in a DECLARE.",
  TO: "Comes before the value in a SET, and the last value in a FOR.",
  VALUE: "Sets the number that OPTIONVAL() gives if this option is chosen.",
  CHANGED: "Makes a menu call a subroutine at its start and after every move.",
  STEP: "Sets what a FOR counts by, which may be negative.",
  WORD: "Makes a constant two bytes, low byte first.",
  DWORD: "Makes a constant four bytes, low byte first.",
  LIB: "Makes INCLUDE look among the libraries, and take the file only once.",
  FROM: "Comes before the file's name in an IMPORT.",
  EXPORTS: "Lists the labels of an ASM block that are its routines.",
  USES: "Lists the routines of other blocks that an ASM block calls.",
  ENDASM: "Ends an ASM block, in capitals and on a line of its own.",
};

const EARLY = `END CLEAR GOTO GOSUB RETURN LABEL CENTER WAITKEY OPTION CHOOSE INKEY CHAR PRINT TAB PAGEPAUSE INK PAPER
  BORDER BRIGHT FLASH SFX PICTURE DISPLAY WAIT PAUSE TYPERATE MARGINS AT SET TO RANDOM NOT AND OR IF THEN`.split(/\s+/);

function generationOf(keyword: Keyword): ReferenceEntry["generation"] {
  if (EARLY.includes(keyword)) return "early";
  if (keyword === "INCLUDE") return "1.3";
  return NEW_WORDS.has(keyword) && !["REPEAT", "ELIF", "POSX", "POSY"].includes(keyword) ? "1.7" : "1.2";
}

/** By keyword, in capitals. */
export const REFERENCE: ReadonlyMap<string, ReferenceEntry> = new Map(
  (Object.keys(FORMS) as Keyword[]).map((keyword) => {
    const kind = keyword in STATEMENT_FORMS ? "statement" : keyword in FUNCTION_FORMS ? "function" : "word";
    return [keyword, {
      keyword,
      kind,
      signature: FORMS[keyword],
      help: HELP[keyword],
      generation: generationOf(keyword),
    }];
  }),
);
