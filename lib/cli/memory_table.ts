import { grouped } from "../diagnostics/mod.ts";
import type { Expense, MemoryUse } from "../link/game.ts";
import { count } from "./report.ts";
import { harmless } from "./terminal.ts";

/** The first column is set left, and the others right. */
function table(rows: string[][]): string {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  const align = (cell: string, column: number) => column ? cell.padStart(widths[column]!) : cell.padEnd(widths[0]!);
  return rows.map((row) => `  ${row.map(align).join("  ")}`.trimEnd()).join("\n");
}

function sum(amounts: number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0);
}

export function freeBytes({ areas }: MemoryUse): number {
  return sum(areas.map(({ free }) => free));
}

/** Bytes used and free in each part of the machine. */
export function memoryTable(memory: MemoryUse): string {
  const { areas, reclaimable } = memory;
  const total = { name: "total", used: sum(areas.map(({ used }) => used)), free: freeBytes(memory) };
  const rows = (areas.length > 1 ? [...areas, total] : areas).map(({ name, used, free }) => {
    return [name, grouped(used), grouped(free)];
  });
  const note = `\n  Faster routines hold ${count(reclaimable, "byte")}, and give way when the story needs the room.`;
  return table([["bytes", "used", "free"], ...rows]) + (reclaimable > 0 ? note : "");
}

/** Where the bytes go, the largest first, so that an author who is out of room knows what to cut. */
export function expenseTable({ expenses }: MemoryUse): string {
  const bytesOf = (some: Expense[]) => sum(some.map(({ bytes }) => bytes));
  const total = bytesOf(expenses);
  const row = (name: string, bytes: number) => [name, grouped(bytes), `${(100 * bytes / total).toFixed(1)}%`];
  const groups = [...Map.groupBy(expenses.filter(({ bytes }) => bytes > 0), ({ group }) => group)];
  const rows = groups.sort(([, a], [, b]) => bytesOf(b) - bytesOf(a)).flatMap(([group, members]) => [
    row(group, bytesOf(members)),
    ...members.sort((a, b) => b.bytes - a.bytes).map(({ name, bytes }) => row(`  ${harmless(name)}`, bytes)),
  ]);
  return table([["", "bytes", "share"], ...rows, row("total", total)]);
}
