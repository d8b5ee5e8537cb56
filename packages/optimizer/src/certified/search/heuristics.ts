import { seededRandom } from "@facetwise/core/internal";
import { type Box, clamp } from "../../bounds/box.js";
import { Propagator } from "../../bounds/propagator.js";
import type { Run } from "../../run.js";
import type { Incumbent } from "../incumbent.js";
import type { LiftedProblem } from "../lifted-problem.js";
import { type PolishOptions, Polisher } from "../polish/polish.js";

/** Decides when and from where to look for true solutions. */
export class Heuristics {
  /** The LPs that polishing has taken. */
  solves = 0;
  private failures = 0;
  private readonly polisher: Polisher;
  private readonly random = seededRandom(1);

  constructor(
    private readonly run: Run,
    private readonly lifted: LiftedProblem,
    private readonly incumbent: Incumbent,
  ) {
    this.polisher = new Polisher(run, lifted, new Propagator(lifted.model, lifted.terms), incumbent);
  }

  async polish(point: ArrayLike<number>, options?: PolishOptions): Promise<void> {
    const { cutoff } = this.incumbent;
    this.solves += (await this.polisher.polish(point, options)).solves;
    this.failures = this.incumbent.value < cutoff ? 0 : this.failures + 1;
  }

  /** Polishes if that stays within a share of the search's own LPs, a share that falls while nothing is found. */
  async polishIfDue(point: Float64Array, searchSolves: number): Promise<void> {
    const share = (this.incumbent.point ? 0.5 : 2) / (1 + this.failures / 4);
    if (this.solves <= Math.max(share, 0.03) * searchSolves) await this.polish(point);
  }

  /** From the user's start values, if there are any. `others` supplies the rest. */
  async fromUsersStart(others: ArrayLike<number>): Promise<void> {
    const { start } = this.lifted.problem.variables;
    if (start.every(Number.isNaN)) return;
    const point = Float64Array.from(others, (value, j) =>
      j < start.length && !Number.isNaN(start[j]) ? start[j] : value,
    );
    this.incumbent.offer(this.incumbent.check(point));
    await this.polish(point);
  }

  async fromSeededStarts({ lower, upper }: Box, count: number): Promise<void> {
    for (let k = 0; k < count && !this.run.stopped; k++) {
      const point = lower.map((low, j) => {
        const centre = clamp(0, low, upper[j]);
        const reach = upper[j] - low < Infinity ? Infinity : 10 ** (k % 3) * Math.max(1, Math.abs(centre));
        const [from, to] = [Math.max(low, centre - reach), Math.min(upper[j], centre + reach)];
        return from + this.random() * (to - from);
      });
      await this.polish(point, { radius: 0.3 });
    }
  }

  /** Settles the incumbent's last digits, and trades it for a cleaner point as long as that is within `limit`. */
  async finish(limit: number, steps: number): Promise<void> {
    const { incumbent, lifted } = this;
    if (!incumbent.point) return;
    const { violation } = incumbent.point;
    const { point } = await this.polisher.polish(incumbent.point.values, { radius: 1e-3, settle: 1e-8, steps });
    if (point && point.violation < violation / 100 && violation > 1e-9 && lifted.sign * point.objective <= limit)
      if (incumbent.point.violation > 1e-9) incumbent.replace(point);
  }
}
