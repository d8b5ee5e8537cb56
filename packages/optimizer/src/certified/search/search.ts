import type { Box } from "../../bounds/box.js";
import { extendPoint } from "../../terms/extend.js";
import type { Heuristics } from "./heuristics.js";
import type { Effort, Outcome, Region, Relaxation, Relaxed } from "./relaxation.js";
import { tighten } from "./tighten.js";
import { Tree } from "./tree.js";

const EFFORT: Effort = { rounds: 30, gain: 0.01 };

/** Closes the gap in one finite box: by cuts, MILPs and tightening while they pay, and then by branching. */
export class Search {
  private readonly root: Region;
  private tree: Tree | undefined;
  private supported: unknown;

  /** `onStep` is told each phase, and the bound in the box on solutions below the cutoff. */
  constructor(
    private readonly relaxation: Relaxation,
    private readonly heuristics: Heuristics,
    box: Box,
    private readonly onStep: (phase: string, bound: number) => void,
  ) {
    this.root = relaxation.newRegion(box);
  }

  get bound(): number {
    return Math.max(this.root.bound, this.tree?.bound ?? -Infinity);
  }

  private get done(): boolean {
    const { run, incumbent } = this.relaxation;
    return run.stopped || this.bound >= incumbent.cutoff;
  }

  /** Without `proving`, it looks only for good solutions, and gives up when they stop coming. */
  async run(proving: boolean): Promise<void> {
    const { relaxation, heuristics, root } = this;
    const { incumbent } = relaxation;
    const middle = root.box.lower.map((lower, j) => (lower + root.box.upper[j]) / 2 || 0);
    if (!relaxation.propagator.probe(root.box)) return void (root.bound = Infinity);
    root.pool.add(relaxation.separator.supportsAt(root.box, middle));
    let outcome = await this.cut();
    const first = typeof outcome === "string" ? middle : outcome.point;
    if (outcome !== "empty") {
      this.onStep("looking for a solution", this.bound);
      incumbent.offer(incumbent.check(first));
      if (!this.done) await heuristics.polish(first);
      if (!this.done) await heuristics.fromUsersStart(first);
      if (!this.done && !incumbent.point && relaxation.integers.length === 0)
        await heuristics.fromSeededStarts(root.box, 3);
    }

    for (let slow = 0; !this.done && slow < 2;) {
      const before = incumbent.value - this.bound;
      const volume = this.volume();
      if (typeof outcome !== "string" && outcome.fractional.length > 0) await this.solveWhole(outcome);
      if (!this.done) await this.tighten(outcome);
      if (!this.done) outcome = await this.cut();
      if (typeof outcome !== "string" && outcome.fractional.length === 0 && !this.done)
        await heuristics.polishIfDue(outcome.point, relaxation.solves);
      const gained = incumbent.value - this.bound < 0.8 * before || this.volume() < 0.9 * volume;
      slow = gained ? 0 : slow + 2;
      await relaxation.run.pause();
    }
    if (this.done) return;
    root.pool.prune(6, 3);
    this.tree = new Tree(relaxation, heuristics, root);
    await this.tree.grow(Infinity, proving, () => {
      this.onStep("branching", this.bound);
    });
  }

  private async cut(): Promise<Outcome> {
    const { relaxation, root } = this;
    const { point } = relaxation.incumbent;
    this.onStep("adding cuts", this.bound);
    if (point && point !== this.supported)
      root.pool.add(relaxation.separator.supportsAt(root.box, extendPoint(relaxation.lifted, point.values)));
    this.supported = point;
    const outcome = await relaxation.bound(root, EFFORT);
    if (outcome === "empty" && root.bound < relaxation.incumbent.cutoff) root.bound = Infinity;
    root.pool.prune(8, 4);
    this.onStep("adding cuts", this.bound);
    return outcome;
  }

  private async solveWhole(relaxed: Relaxed): Promise<void> {
    const { relaxation, heuristics, root } = this;
    const { incumbent, lifted, run } = relaxation;
    this.onStep("solving the MILP", this.bound);
    relaxation.load(root);
    const open = incumbent.value - this.bound;
    const gap = Math.max(0.3 * incumbent.allowance(this.bound), Math.min(0.1 * open, 1e-3 * Math.abs(this.bound)));
    const { status, bound, point } = await relaxation.lp.solveWhole(gap, relaxed.bound, {
      timeLimit: Math.max(5, run.seconds),
      start: incumbent.point ? extendPoint(lifted, incumbent.point.values) : undefined,
      onPoint: (better) => incumbent.offer(incumbent.check(better)),
    });
    root.bound = status === "infeasible" ? Infinity : Math.max(root.bound, bound);
    if (!point) return;
    incumbent.offer(incumbent.check(point));
    root.pool.add(relaxation.separator.separate(root.box, point).cuts);
    if (!this.done) await heuristics.polish(point);
  }

  private async tighten(outcome: Outcome): Promise<void> {
    const { relaxation, root } = this;
    const { terms } = relaxation.lifted;
    this.onStep("tightening", this.bound);
    const relaxed = typeof outcome === "string" ? undefined : outcome;
    if (relaxed) relaxation.narrowByCosts(root, relaxed);
    const large = terms.length > 100;
    const columns = [
      ...new Set(
        terms.flatMap((term, k) =>
          term.shape !== "switched" && (!large || !relaxed || relaxed.errors[k] > 0) ? term.arguments : [],
        ),
      ),
    ];
    const possible =
      relaxation.propagate(root, undefined, 12) &&
      (await tighten(relaxation, root, columns, relaxed?.point)) &&
      relaxation.propagator.probe(root.box);
    if (!possible) root.bound = Infinity;
  }

  /** The geometric mean of the widths of the terms' arguments. */
  private volume(): number {
    const { lower, upper } = this.root.box;
    const outer = this.relaxation.lifted.model.columns;
    const columns = this.relaxation.lifted.terms.flatMap((term) => term.arguments);
    const logOf = (j: number): number =>
      Math.log(Math.min(upper[j] - lower[j], 1e30) + 1e-6 * Math.min(outer.upper[j] - outer.lower[j], 1) + 1e-30);
    return Math.exp(columns.reduce((sum, j) => sum + logOf(j), 0) / columns.length);
  }
}
