const TOKENS: Record<string, number> = { VAL: 0xb0, PEEK: 0xbe, USR: 0xc0, REM: 0xea, RANDOMIZE: 0xf9 };
const END_OF_LINE = 0x0d;

function line(number: number, body: number[]): number[] {
  const length = body.length + 1;
  return [number >> 8, number & 255, length & 255, length >> 8, ...body, END_OF_LINE];
}

function tokenise(text: string): number[] {
  return text.match(/[A-Z]+|\S/g)!.map((word) => TOKENS[word] ?? word.charCodeAt(0));
}

/**
 * A BASIC program that runs machine code kept in its own first line, with BC at the code's start. It finds the code
 * through PROG, since an Interface 1 moves the program.
 */
export function basicLoader(code: Uint8Array): Uint8Array {
  return Uint8Array.from([
    ...line(1, [...tokenise("REM"), ...code]),
    ...line(2, tokenise('RANDOMIZE USR VAL "PEEK 23635 + 256 * PEEK 23636 + 5"')),
  ]);
}
