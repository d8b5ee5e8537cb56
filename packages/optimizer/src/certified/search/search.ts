import { type Box, copyBox, middleOf } from "../../bounds/box.js";
import { extendPoint } from "../../terms/extend.js";
import { wholeProducts } from "../lp/digits.js";
import { type MilpOutcome, type MilpRequest, solveWhole } from "../lp/scaled-milp.js";
import { Brancher } from "./branching.js";
import type { Heuristics } from "./heuristics.js";
import type { Effort, Outcome, Region, Relaxation, Relaxed } from "./relaxation.js";
import { tighten } from "./tighten.js";
import { Tree } from "./tree.js";

const EFFORT: Effort = { rounds: 30, gain: 0.01 };
/** With more free integers than this, the whole MILP waits until tightening has done what it can. */
const FEW_INTEGERS = 40;
/** With more terms than this, only the arguments that cause this share of the gap are tightened. */
const [FEW_TERMS, SHARE_TIGHTENED] = [40, 0.9];
/** Seconds that branching gets before a MILP has a turn. */
const FIRST_TURN = 0.5;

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

  private get freeIntegers(): number {
    const { lower, upper } = this.root.box;
    return this.relaxation.integers.filter((j) => lower[j] < upper[j]).length;
  }

  /** Without `proving`, it looks only for good solutions, and gives up when they stop coming. */
  async run(proving: boolean): Promise<void> {
    const { relaxation, heuristics, root } = this;
    const { incumbent } = relaxation;
    if (!relaxation.propagator.probe(root.box)) return void (root.bound = Infinity);
    root.pool.add(relaxation.separator.supportsAt(root.box, middleOf(root.box)));
    let outcome = await this.cut();
    await this.findFirstSolution(outcome);

    for (let slow = false; !this.done;) {
      const [gap, volume] = [incumbent.value - this.bound, this.volume()];
      const fractional = typeof outcome !== "string" && outcome.fractional.length > 0;
      const whole = slow || this.freeIntegers <= FEW_INTEGERS;
      if (typeof outcome !== "string") {
        if (fractional && !whole) await this.searchNear(outcome);
        else if (fractional) await this.solveWhole(outcome);
        else await heuristics.polishIfDue(outcome.point, relaxation.solves);
      }
      const before = incumbent.value - this.bound;
      if (!this.done) await this.tighten(outcome);
      if (!this.done) outcome = await this.cut();
      slow = !(incumbent.value - this.bound < 0.5 * before);
      const stalled = !(incumbent.value - this.bound < 0.8 * gap || this.volume() < 0.9 * volume);
      if (stalled && (whole || !fractional)) break;
      await relaxation.run.pause();
    }
    if (this.done) return;
    root.pool.prune(6, 3);
    await this.branch(proving, typeof outcome === "string" ? null : outcome);
  }

  /**
   * Own branching suits boxes, and the solver's suits many integers. Nothing tells beforehand which will win, so they
   * take turns of growing length, until the MILP is solved and has no more to give.
   */
  private async branch(proving: boolean, relaxed: Relaxed | null): Promise<void> {
    const { relaxation, root } = this;
    const { run, incumbent } = relaxation;
    const tree = (this.tree = new Tree(relaxation, this.heuristics, root));
    const products = wholeProducts(relaxation.lifted, root.box);
    let milps = relaxed !== null && this.freeIntegers > 0;
    for (let turn = Math.max(FIRST_TURN, run.seconds / 2); !this.done; turn *= 2) {
      const until = milps ? run.seconds + turn : Infinity;
      if (await tree.grow(proving, until, () => this.onStep("branching", this.bound))) return;
      for (const end = run.seconds + 2 * turn; milps && !this.done && run.seconds < end;) {
        const gap = incumbent.value - this.bound;
        if (!(await this.solveWhole(relaxed!, { products, timeLimit: 2 * turn }))) break;
        milps = incumbent.value - this.bound < 0.97 * gap;
      }
    }
  }

  private async findFirstSolution(outcome: Outcome): Promise<void> {
    const { heuristics, relaxation, root } = this;
    const { incumbent, integers } = relaxation;
    if (this.done) return;
    this.onStep("looking for a solution", this.bound);
    const first = typeof outcome === "string" ? middleOf(root.box) : outcome.point;
    incumbent.offer(incumbent.check(first));
    const fractional = typeof outcome !== "string" && outcome.fractional.length > 0;
    if (!this.done && !fractional) await heuristics.polish(first);
    if (!this.done) await heuristics.fromUsersStart(first);
    if (!this.done && !incumbent.point && integers.length === 0) await heuristics.fromSeededStarts(root.box, 3);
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

  /** A small MILP for a good solution, with the integers fixed where the LP and the incumbent agree. */
  private async searchNear(relaxed: Relaxed): Promise<void> {
    const { relaxation, root } = this;
    const { incumbent, lifted, integers } = relaxation;
    this.onStep("looking for a solution", this.bound);
    const known = incumbent.point && extendPoint(lifted, incumbent.point.values);
    const box = copyBox(root.box);
    const fractional = new Set(relaxed.fractional);
    for (const j of integers) {
      const value = Math.round(relaxed.point[j]);
      if (!fractional.has(j) && (known?.[j] ?? value) === value) box.lower[j] = box.upper[j] = value;
    }
    await this.solveMilp(box, relaxed);
  }

  /** False if time ran out. */
  private async solveWhole(relaxed: Relaxed, request?: Partial<MilpRequest>): Promise<boolean> {
    this.onStep("solving the MILP", this.bound);
    const { bound, finished } = await this.solveMilp(this.root.box, relaxed, request);
    this.root.bound = Math.max(this.root.bound, bound);
    return finished;
  }

  /** Polishes the MILP's solution, and cuts it off. */
  private async solveMilp(box: Box, relaxed: Relaxed, request?: Partial<MilpRequest>): Promise<MilpOutcome> {
    const { relaxation, heuristics, root } = this;
    const { incumbent, lifted, run, lp } = relaxation;
    relaxation.load(root);
    lp.setBox(box);
    const loosest = Math.min(0.1 * (incumbent.value - this.bound), 3e-4 * Math.abs(this.bound));
    const outcome = await solveWhole(run, lp, {
      gap: Math.max(0.3 * incumbent.allowance(this.bound), loosest),
      near: relaxed.bound,
      timeLimit: Math.max(5, run.seconds),
      start: incumbent.point ? extendPoint(lifted, incumbent.point.values) : undefined,
      products: [],
      onPoint: (better) => incumbent.offer(incumbent.check(better)),
      ...request,
    });
    const { point, bound } = outcome;
    if (!point) return outcome;
    incumbent.offer(incumbent.check(point));
    root.pool.add(relaxation.separator.separate(root.box, point).cuts);
    if (!run.stopped && bound < incumbent.cutoff) await heuristics.polish(point);
    return outcome;
  }

  private async tighten(outcome: Outcome): Promise<void> {
    const { relaxation, root } = this;
    this.onStep("tightening", this.bound);
    const relaxed = typeof outcome === "string" ? undefined : outcome;
    const columns = this.worthTightening(relaxed);
    if (relaxed) relaxation.narrowByCosts(root, relaxed);
    let possible = relaxation.propagate(root, undefined, 12);
    if (possible) relaxation.lp.confine(root.box);
    possible &&= (await tighten(relaxation, root, columns, relaxed?.point)) && relaxation.propagator.probe(root.box);
    if (possible) relaxation.lp.confine(root.box);
    else root.bound = Infinity;
  }

  private worthTightening(relaxed: Relaxed | undefined): number[] {
    const { relaxation, root } = this;
    const terms = relaxation.lifted.terms.filter((term) => term.shape !== "switched");
    if (!relaxed || terms.length <= FEW_TERMS) return [...new Set(terms.flatMap((term) => term.arguments))];
    const blame = [...new Brancher(relaxation, relaxation.lifted.model.columns).blame(root, relaxed)].sort(
      (a, b) => b[1] - a[1],
    );
    const total = blame.reduce((sum, [, cost]) => sum + cost, 0);
    let left = Math.min(SHARE_TIGHTENED * total, total - 0.2 * relaxation.incumbent.allowance(root.bound));
    const chosen = blame.filter(([, cost]) => (left -= cost) + cost > 0).map(([column]) => column);
    // A switch that is only partly on lets its arguments stray across their whole ranges.
    const fractional = new Set(relaxed.fractional);
    for (const term of terms) if (term.switch !== null && fractional.has(term.switch)) chosen.push(...term.arguments);
    return [...new Set(chosen)].sort((a, b) => a - b);
  }

  /** The geometric mean of the widths of the terms' arguments. */
  private volume(): number {
    const { lower, upper } = this.root.box;
    const outer = this.relaxation.lifted.model.columns;
    const columns = this.relaxation.lifted.terms.flatMap((term) => term.arguments);
    const least = (j: number): number => 1e-6 * Math.min(outer.upper[j] - outer.lower[j], 1) + 1e-30;
    const logOf = (j: number): number => Math.log(Math.min(upper[j] - lower[j], 1e30) + least(j));
    return Math.exp(columns.reduce((sum, j) => sum + logOf(j), 0) / columns.length);
  }
}
