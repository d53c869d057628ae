// Every keyword, with the way that it is written. Errors quote these forms, and reference.ts adds help to them.

export const STATEMENT_FORMS = {
  LABEL: "LABEL name",
  DECLARE: "DECLARE number AS name",
  CONST: "CONST name = constant",
  DIM: "DIM name(size) = {item, …}",
  ENUM: "ENUM {name, name = number, …}",
  GOTO: "GOTO label",
  GOSUB: "GOSUB label",
  RETURN: "RETURN",
  END: "END",
  IF: "IF condition THEN … ENDIF",
  ELSEIF: "ELSEIF condition THEN",
  ELIF: "ELIF condition THEN",
  ELSE: "ELSE",
  ENDIF: "ENDIF",
  WHILE: "WHILE (condition) … WEND",
  WEND: "WEND",
  DO: "DO … UNTIL (condition)",
  REPEAT: "REPEAT … UNTIL (condition)",
  UNTIL: "UNTIL (condition)",
  FOR: "FOR variable = first TO last ⟨STEP number⟩ … NEXT",
  NEXT: "NEXT ⟨variable⟩",
  SELECT: "SELECT value CASE constant … ENDSELECT",
  CASE: "CASE constant, …",
  ENDSELECT: "ENDSELECT",
  SET: "SET variable TO value",
  LET: "LET variable = value",
  SWAP: "SWAP variable, variable",
  DATA: "DATA item, …",
  READ: "READ variable",
  RESTORE: "RESTORE ⟨label⟩",
  PRINT: "PRINT value",
  CHAR: "CHAR code",
  REPCHAR: "REPCHAR code, times",
  TAB: "TAB spaces",
  NEWLINE: "NEWLINE ⟨times⟩",
  BACKSPACE: "BACKSPACE ⟨times⟩",
  AT: "AT column, row",
  CENTER: "CENTER",
  CLEAR: "CLEAR",
  INK: "INK colour",
  PAPER: "PAPER colour",
  BORDER: "BORDER colour",
  BRIGHT: "BRIGHT on",
  FLASH: "FLASH on",
  WINDOW: "WINDOW number",
  MARGINS: "MARGINS column, row, width, height",
  CHARSET: "CHARSET narrow",
  PAGEPAUSE: "PAGEPAUSE on",
  TYPERATE: "TYPERATE delay",
  WAIT: "WAIT frames",
  PAUSE: "PAUSE frames",
  WAITKEY: "WAITKEY",
  OPTION: "OPTION ⟨VALUE(value)⟩ GOTO label",
  CHOOSE: "CHOOSE ⟨IF WAIT frames THEN GOTO label⟩ or CHOOSE IF CHANGED THEN GOSUB label",
  CLEAROPTIONS: "CLEAROPTIONS",
  MENUCONFIG: "MENUCONFIG across, down ⟨, first ⟨, bullets⟩⟩",
  MENUKEY: "MENUKEY action, key",
  MENUJOY: "MENUJOY layout",
  PICTURE: "PICTURE number",
  DISPLAY: "DISPLAY on",
  BLIT: "BLIT column, row, width, height AT column, row",
  FILLATTR: "FILLATTR column, row, width, height, attribute",
  PUTATTR: "PUTATTR attribute ⟨, mask⟩ AT column, row",
  FADEOUT: "FADEOUT column, row, width, height",
  SFX: "SFX number",
  TRACK: "TRACK number",
  PLAY: "PLAY on",
  LOOP: "LOOP on",
  RANDOMIZE: "RANDOMIZE",
  RAMSAVE: "RAMSAVE ⟨variable ⟨, count⟩⟩",
  RAMLOAD: "RAMLOAD ⟨variable ⟨, count⟩⟩",
  SAVE: "SAVE slot ⟨, variable ⟨, count⟩⟩",
  LOAD: "LOAD slot",
  INCLUDE: 'INCLUDE ⟨LIB⟩ "file"',
  ASM: "ASM name ⟨EXPORTS name, …⟩ ⟨USES name, …⟩ … ENDASM",
  IMPORT: 'IMPORT name FROM "file"',
  CALL: "CALL routine",
} as const;

export const FUNCTION_FORMS = {
  RANDOM: "RANDOM(⟨⟨lowest,⟩ highest⟩)",
  MIN: "MIN(value, floor)",
  MAX: "MAX(value, ceiling)",
  LASTPOS: "LASTPOS(array)",
  INKEY: "INKEY(⟨instant⟩)",
  KEMPSTON: "KEMPSTON()",
  GETATTR: "GETATTR(column, row)",
  ATTRVAL: "ATTRVAL(ink, paper, bright, flash)",
  ATTRMASK: "ATTRMASK(ink, paper, bright, flash)",
  XPOS: "XPOS()",
  YPOS: "YPOS()",
  POSX: "POSX()",
  POSY: "POSY()",
  OPTIONSEL: "OPTIONSEL()",
  OPTIONVAL: "OPTIONVAL()",
  NUMOPTIONS: "NUMOPTIONS()",
  SAVERESULT: "SAVERESULT()",
  ISDISK: "ISDISK()",
  DATAEND: "DATAEND()",
} as const;

/** The words that only occur inside a statement or a condition. */
export const INNER_FORMS = {
  AND: "condition AND condition",
  OR: "condition OR condition",
  NOT: "NOT condition",
  THEN: "IF condition THEN",
  AS: "DECLARE number AS name",
  TO: "SET variable TO value",
  VALUE: "OPTION VALUE(value) GOTO label",
  CHANGED: "CHOOSE IF CHANGED THEN GOSUB label",
  STEP: "FOR variable = first TO last STEP number",
  WORD: "WORD constant",
  DWORD: "DWORD constant",
  LIB: 'INCLUDE LIB "file"',
  FROM: 'IMPORT name FROM "file"',
  EXPORTS: "ASM name EXPORTS name, …",
  USES: "ASM name USES name, …",
  ENDASM: "ENDASM",
} as const;

export const FORMS = { ...STATEMENT_FORMS, ...FUNCTION_FORMS, ...INNER_FORMS };
export type Keyword = keyof typeof FORMS;

/** The keywords that version 1.3 of the original does not reserve, and that stories may therefore use as names. */
export const NEW_WORDS: ReadonlySet<string> = new Set(
  `ASM CALL CASE DATA DATAEND DWORD ELIF ENDASM ENDSELECT ENUM EXPORTS FOR FROM IMPORT INCLUDE LIB MENUJOY MENUKEY NEXT
   POSX POSY READ REPEAT RESTORE SELECT STEP SWAP USES WORD`.split(/\s+/),
);

/** These need no colon before them. */
export const BLOCK_ENDS: ReadonlySet<string> = new Set(
  ["ELSEIF", "ELIF", "ELSE", "ENDIF", "WEND", "UNTIL", "NEXT", "CASE", "ENDSELECT"],
);

export function isKeyword(upperCase: string): upperCase is Keyword {
  return Object.hasOwn(FORMS, upperCase);
}

export function isReserved(word: string): boolean {
  const upperCase = word.toUpperCase();
  return isKeyword(upperCase) && !NEW_WORDS.has(upperCase);
}

export function startsStatement(upperCase: string): boolean {
  return Object.hasOwn(STATEMENT_FORMS, upperCase) || upperCase === "INKEY";
}

export function usageHint(keyword: string): string | undefined {
  return isKeyword(keyword) ? `it is written: ${FORMS[keyword]}` : undefined;
}
