import type { Cut } from "./cut.js";

/** The cuts of one node, each with the number of solves since it last held the LP's point back. */
export class CutPool {
  private readonly idle: Map<Cut, number>;

  constructor(cuts: Iterable<readonly [Cut, number]> = []) {
    this.idle = new Map(cuts);
  }

  get cuts(): Iterable<Cut> {
    return this.idle.keys();
  }

  get size(): number {
    return this.idle.size;
  }

  copy(): CutPool {
    return new CutPool(this.idle);
  }

  add(cuts: readonly Cut[]): void {
    const slotOf = (cut: Cut): number => 8 * cut.term + cut.slot!;
    const slotted = new Map(cuts.flatMap((cut) => (cut.slot === null ? [] : [[slotOf(cut), cut] as const])));
    const repeated = new Set<Cut>();
    if (slotted.size > 0)
      for (const old of this.idle.keys()) {
        const successor = old.slot === null ? undefined : slotted.get(slotOf(old));
        if (!successor) continue;
        if (isSame(old, successor)) repeated.add(successor);
        else this.idle.delete(old);
      }
    for (const cut of cuts) if (!repeated.has(cut)) this.idle.set(cut, 0);
  }

  /** Counts one solve, in which `binds` says which cuts had a multiplier. */
  age(binds: (cut: Cut) => boolean): void {
    for (const [cut, idle] of this.idle) this.idle.set(cut, binds(cut) ? 0 : idle + 1);
  }

  /** Drops the cuts that have been idle for longer than `patience`, but keeps the `kept` freshest of each term. */
  prune(patience: number, kept: number): void {
    const counts = new Map<number, number>();
    const freshestFirst = [...this.idle].filter(([cut]) => cut.slot === null).sort((a, b) => a[1] - b[1]);
    for (const [cut, idle] of freshestFirst) {
      const count = (counts.get(cut.term) ?? 0) + 1;
      counts.set(cut.term, count);
      if (idle > patience && count > (cut.term < 0 ? 10 : 1) * kept) this.idle.delete(cut);
    }
  }
}

function isSame(a: Cut, b: Cut): boolean {
  const { columns, coefficients } = b;
  return (
    a.upper === b.upper &&
    a.columns.length === columns.length &&
    a.columns.every((j, k) => j === columns[k] && a.coefficients[k] === coefficients[k])
  );
}
