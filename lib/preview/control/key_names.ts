const NAMED: Record<string, string> = {
  "Enter": "enter",
  " ": "space",
  "ArrowLeft": "caps+5",
  "ArrowDown": "caps+6",
  "ArrowUp": "caps+7",
  "ArrowRight": "caps+8",
  "Backspace": "caps+0",
  "Delete": "caps+0",
};

/** Each symbol, and the key that gives it with SYMBOL SHIFT. */
const SYMBOLS = `!1 @2 #3 $4 %5 &6 '7 (8 )9 _0 <r >t ;o "p ^h -j +k =l :z £x ?c /v *b ,n .m`.split(" ");

/** The Spectrum's keys that type what a browser calls `key`. */
export function chordFor(key: string): string | undefined {
  if (/^[a-z\d]$/.test(key)) return key;
  if (/^[A-Z]$/.test(key)) return `caps+${key.toLowerCase()}`;
  const symbol = SYMBOLS.find(([character]) => character === key);
  return symbol ? `sym+${symbol[1]}` : NAMED[key];
}
