// Everything that is settled before the story runs: constants, variables' names, arrays and DATA.
import { constant, literal } from "./expressions.ts";
import type { Piece } from "./includes.ts";
import { expandList } from "./lists.ts";
import type { Scope } from "./scope.ts";
import type { Story } from "./story.ts";
import { type Name, operandsOf, type StatementOf } from "./syntax.ts";

const LONGEST_ARRAY = 256;
const LONGEST_DATA = 16384;

export interface Definitions extends Pick<Story, "arrays" | "variables" | "data"> {
  /** For each label that has a DATA after it, where that DATA's bytes start. */
  dataOffsets: Map<string, number>;
}

export function settleDefinitions(scope: Scope, pieces: Piece[]): Definitions {
  for (const piece of pieces) if (piece.kind === "enum") settleEnum(scope, piece);
  settleConstants(scope, pieces.filter((piece): piece is StatementOf<"const"> => piece.kind === "const"));

  const arrays: Story["arrays"] = [];
  const variables: Story["variables"] = [];
  const data: number[] = [];
  const dataOffsets = new Map<string, number>();
  let labels: string[] = [];
  let dataIsSound = true;
  for (const piece of pieces) {
    if (piece.kind === "declare") {
      const index = constant(scope, piece.value, "a variable's number", 255);
      assign(scope, piece.name, index);
      variables.push({ name: piece.name.name, index: Number(index), span: piece.name.span });
    } else if (piece.kind === "dim") {
      const values = arrayValues(scope, piece);
      assign(scope, piece.name, values && BigInt(values.length));
      if (values) arrays.push({ name: piece.name.name, values, span: piece.name.span });
    } else if (piece.kind === "label") {
      labels.push(piece.name.name);
    } else if (piece.kind === "data" || (piece.kind === "broken" && piece.keyword === "DATA")) {
      for (const label of labels) dataOffsets.set(label, data.length);
      labels = [];
      if (piece.kind === "broken") continue;
      const tooLong = `the story has more than ${LONGEST_DATA} bytes of DATA`;
      const bytes = expandList(scope, piece.items, LONGEST_DATA - data.length, dataIsSound ? tooLong : undefined);
      dataIsSound &&= bytes !== undefined;
      data.push(...bytes ?? []);
    }
  }
  return { arrays, variables, data: Uint8Array.from(data), dataOffsets };
}

function assign(scope: Scope, name: Name, value: bigint | undefined): void {
  const definition = scope.names.madeBy(name);
  if (definition) definition.value = value;
}

function settleEnum(scope: Scope, { members }: StatementOf<"enum">): void {
  let next: bigint | undefined = 0n;
  for (const { name, value } of members) {
    if (value) next = literal(scope, value, "an ENUM's value");
    else if (next === 256n) {
      next = scope.report.error(`'${name.name}' would be 256, but an ENUM ends at 255`, name.span);
    }
    assign(scope, name, next);
    if (next !== undefined) next++;
  }
}

/** Works each constant out after those that it names. The stack is our own, since a chain of them may be long. */
function settleConstants(scope: Scope, statements: StatementOf<"const">[]): void {
  const byName = new Map(statements.filter((it) => scope.names.madeBy(it.name)).map((it) => [it.name.name, it]));
  const states = new Map<StatementOf<"const">, "open" | "done">();
  const pending = statements.toReversed();
  while (pending.length > 0) {
    const statement = pending.at(-1)!;
    if (states.has(statement)) {
      if (states.get(statement) === "open") assign(scope, statement.name, constant(scope, statement.value, "a CONST"));
      states.set(pending.pop()!, "done");
      continue;
    }
    states.set(statement, "open");
    for (const operand of operandsOf(statement.value)) {
      const needed = operand.kind === "name" ? byName.get(operand.name) : undefined;
      if (needed && !states.has(needed)) pending.push(needed);
      else if (needed && states.get(needed) === "open") {
        scope.report.error(`'${needed.name.name}' is defined in terms of itself`, operand.span);
      }
    }
  }
}

function arrayValues(scope: Scope, { name, size, items }: StatementOf<"dim">): Uint8Array | undefined {
  let length = size && constant(scope, size, "an array's size");
  if (length !== undefined && (length === 0n || length > LONGEST_ARRAY)) {
    length = scope.report.error(`an array's size must be from 1 to ${LONGEST_ARRAY}`, size!.span);
  }
  const room = Number(length ?? LONGEST_ARRAY);
  const bytes = expandList(scope, items, room, `'${name.name}' has room for only ${room} byte${room === 1 ? "" : "s"}`);
  if (!bytes || (size && length === undefined)) return undefined;
  if (!size && bytes.length === 0) {
    return scope.report.error(
      `'${name.name}' needs a size or some values`,
      name.span,
      `write DIM ${name.name}(10), say`,
    );
  }
  const values = new Uint8Array(size ? room : bytes.length);
  values.set(bytes);
  return values;
}
