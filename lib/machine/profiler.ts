import type { Spectrum, Tracer } from "./spectrum.ts";

export interface RoutineCost {
  name: string;
  /** Spent between its label and the next one, without the routines that it calls. */
  tStates: number;
  /** How often its first instruction was reached from outside it, by a call, a jump or falling through. */
  calls: number;
}

/** Finds where a machine's time goes, from when it is made until `stop`. */
export class Profiler {
  private readonly costs: RoutineCost[];
  /** For each address, its index in `costs`. */
  private readonly owners = new Uint16Array(0x10000);
  private readonly starts: number[];

  /** Takes an assembler's symbols as they are: `local.labels` and `CONSTANTS` are not routines, and are passed over. */
  constructor(private readonly machine: Spectrum, symbols: ReadonlyMap<string, number> | Record<string, number>) {
    const labels = (symbols instanceof Map ? [...symbols] as [string, number][] : Object.entries(symbols))
      .filter(([name, address]) => /^[^.]*[a-z][^.]*$/.test(name) && address >= 0x4000 && address <= 0xffff)
      .sort((one, other) => one[1] - other[1]);
    const places: [string, number][] = [["(ROM)", 0], ["(no label)", 0x4000], ...labels];
    this.starts = places.map(([, address]) => address);
    this.starts.forEach((start, index) => this.owners.fill(index, start, this.starts[index + 1]));
    this.costs = [...places.map(([name]) => name), "(halted)", "(interrupt)"]
      .map((name) => ({ name, tStates: 0, calls: 0 }));
    machine.tracer = this.tracer();
  }

  /** The routines that have run so far, the dearest first. */
  report(): RoutineCost[] {
    return this.costs.filter((cost) => cost.tStates > 0).map((cost) => ({ ...cost }))
      .sort((one, other) => other.tStates - one.tStates);
  }

  stop(): RoutineCost[] {
    this.machine.tracer = undefined;
    return this.report();
  }

  private tracer(): Tracer {
    const { costs, owners, starts, machine: { cpu } } = this;
    const [halted, interrupt] = costs.slice(-2) as [RoutineCost, RoutineCost];
    let previous = -1;
    /** Where the last interrupt struck, and what had run before it: coming back from one is not a call. */
    let interrupted = { pc: -1, previous };
    let pc = cpu.pc;
    return (spentOn, tStates) => {
      if (spentOn === "halt") halted.tStates += tStates;
      else if (spentOn === "interrupt") {
        interrupt.tStates += tStates;
        interrupt.calls++;
        interrupted = { pc, previous };
        previous = -1;
      } else {
        if (spentOn === interrupted.pc) {
          previous = interrupted.previous;
          interrupted.pc = -1;
        }
        const owner = owners[spentOn]!;
        costs[owner]!.tStates += tStates;
        if (owner !== previous && spentOn === starts[owner]) costs[owner]!.calls++;
        previous = owner;
      }
      pc = cpu.pc;
    };
  }
}

/** A table of the dearest routines, with each one's share of all the time. */
export function formatProfile(costs: readonly RoutineCost[], rows = 30): string {
  const total = costs.reduce((sum, cost) => sum + cost.tStates, 0);
  const line = (name: string, ...cells: (string | number)[]) =>
    `${cells.map((cell) => cell.toLocaleString("en").padStart(12)).join("")}  ${name}`;
  const lines = costs.slice(0, rows).map(({ name, tStates, calls }) =>
    line(name, tStates, `${(100 * tStates / total).toFixed(1)}%`, calls, calls ? Math.round(tStates / calls) : "")
  );
  return [line("routine", "T-states", "share", "calls", "each"), ...lines, line("in all", total, "", "", "")].join(
    "\n",
  );
}
