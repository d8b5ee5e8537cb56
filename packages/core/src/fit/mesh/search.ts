import { DX, DY, VALUE } from "../../function/evaluator.js";
import { seededRandom } from "../../seeded-random.js";
import { EdgeScan } from "./edge-scan.js";
import { FaceScan } from "./face-scan.js";
import { Peak } from "./peak.js";
import type { Surrogate } from "./surrogate.js";
import type { Point, Triangle, Vertex } from "./triangulation.js";

/** A point where a scan once missed an error. Every later survey looks there. */
export interface Witness extends Point {
  readonly value: number;
}

/** What the steps of one search for a mesh share. Errors are in units of the tolerance. */
export class Search {
  /** The error that the search accepts. The rest covers the surrogate's own error, and leaves the proof room. */
  target = 0.993;
  /** A triangle with no larger error is left alone, even after the target has been tightened. */
  readonly tolerated = this.target + 0.002;
  /** Stretches of a scan in a unit of length. It rises whenever a scan is caught out. */
  resolution = 2.5;
  /** Ascending in u. */
  readonly witnesses: Witness[] = [];
  readonly random = seededRandom(1);
  readonly edgeScan: EdgeScan;
  readonly faceScan: FaceScan;
  private readonly pool: Peak[] = [];
  private used = 0;
  private charged = 0;

  constructor(
    readonly surrogate: Surrogate,
    /** Called often, so that the search can be stopped. */
    readonly poll: () => void,
  ) {
    this.edgeScan = new EdgeScan(surrogate);
    this.faceScan = new FaceScan(surrogate);
  }

  /** Effort so far, in samples of the surrogate or their like. Budgets never use the clock, so that results repeat. */
  get work(): number {
    return this.surrogate.samples + this.charged;
  }

  charge(work: number): void {
    this.charged += work;
  }

  sampleAt(vertex: Vertex): void {
    const { jet } = this.surrogate;
    this.surrogate.sample(vertex.u, vertex.v);
    vertex.value = jet[VALUE];
    vertex.du = jet[DX];
    vertex.dv = jet[DY];
  }

  addWitness({ u, v }: Point): void {
    this.surrogate.sharpen(u, v);
    this.witnesses.splice(this.firstWitnessFrom(u), 0, { u, v, value: this.surrogate.jet[VALUE] });
  }

  /** The worst point of a fine lattice on a triangle, if it misses the target. */
  comb({ a, b, c }: Triangle): Point | null {
    const steps = 96;
    for (const vertex of [a, b, c]) this.sampleAt(vertex);
    let worst: Point | null = null;
    let largest = this.target + 0.004;
    for (let i = 0; i <= steps; i++)
      for (let j = 0; i + j <= steps; j++) {
        const mix = (p: number, q: number, r: number): number => ((steps - i - j) * p + i * q + j * r) / steps;
        const point = { u: mix(a.u, b.u, c.u), v: mix(a.v, b.v, c.v) };
        this.surrogate.sample(point.u, point.v);
        const height = mix(a.value - a.residual, b.value - b.residual, c.value - c.residual);
        const error = Math.abs(this.surrogate.jet[VALUE] - height);
        if (error > largest) [worst, largest] = [point, error];
      }
    return worst;
  }

  firstWitnessFrom(u: number): number {
    let from = 0;
    for (let to = this.witnesses.length; from < to;) {
      const middle = (from + to) >> 1;
      if (this.witnesses[middle].u < u) from = middle + 1;
      else to = middle;
    }
    return from;
  }

  /** Leaves more room, when the proof keeps finding points just outside. */
  tightenTarget(): void {
    this.target = Math.max(0.5, this.target * 0.995);
  }

  lookCloser(): void {
    this.resolution = Math.min(40, this.resolution * 1.1);
  }

  /** A peak that is good until the next `recyclePeaks`. */
  newPeak(): Peak {
    if (this.used === this.pool.length) this.pool.push(new Peak());
    const peak = this.pool[this.used++];
    peak.base = null;
    return peak;
  }

  recyclePeaks(): void {
    this.used = 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)];
  }
}
