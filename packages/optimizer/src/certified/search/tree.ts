import TinyQueue from "tinyqueue";
import { copyBox, middleOf } from "../../bounds/box.js";
import { FEASIBILITY_TOLERANCE } from "../../check/true-point.js";
import { type Branch, Brancher } from "./branching.js";
import type { Heuristics } from "./heuristics.js";
import type { Effort, Outcome, Region, Relaxation } from "./relaxation.js";

interface Node extends Region {
  readonly depth: number;
  readonly from: { readonly branch: Branch; readonly up: boolean; readonly bound: number } | null;
  /** How many of its ancestors in a row were split with no lead from their LP. */
  readonly blind: number;
}

const EFFORT: Effort = { rounds: 4, gain: 0.05 };
/** Past this many numbers in the open nodes, the search goes depth first, which opens no more. */
const MOST_STORED = 3e7;
const MOST_BLIND_SPLITS = 60;
/** With no proof to be had, the search ends after this many nodes without a better solution. */
const PATIENCE = 2000;

/** Branch and bound over the integers and the terms' boxes, best bound first, with a dive from each node taken. */
export class Tree {
  private nodes = 0;
  /** When the incumbent last got better by more than the gap. */
  private mark = { cutoff: Infinity, nodes: 0 };
  /** The least bound of the regions that could be neither settled nor split. */
  private unsettled = Infinity;
  private readonly open = new TinyQueue<Node>([], (a, b) => a.bound - b.bound || b.depth - a.depth);
  private readonly dive: Node[] = [];
  private readonly brancher: Brancher;

  constructor(
    private readonly relaxation: Relaxation,
    private readonly heuristics: Heuristics,
    root: Region,
  ) {
    this.brancher = new Brancher(relaxation, root.box);
    this.open.push({ ...root, box: copyBox(root.box), pool: root.pool.copy(), depth: 0, from: null, blind: 0 });
  }

  /** No solution below the cutoff is below this. */
  get bound(): number {
    return Math.min(this.unsettled, this.open.peek()?.bound ?? Infinity, ...this.dive.map((node) => node.bound));
  }

  /** Works until the solve's clock reaches `until`. True if it has no more to do. */
  async grow(proving: boolean, until: number, onNode: () => void): Promise<boolean> {
    const { relaxation, open, dive } = this;
    const { run, incumbent } = relaxation;
    while (open.length + dive.length > 0 && !run.stopped) {
      if (run.seconds > until) return false;
      if (incumbent.value < this.mark.cutoff) this.mark = { cutoff: incumbent.cutoff, nodes: this.nodes };
      if ((!proving || this.unsettled < incumbent.cutoff) && this.nodes - this.mark.nodes > PATIENCE) return true;
      const node = dive.pop() ?? open.pop()!;
      if (node.bound >= incumbent.useCutoff()) continue;
      this.nodes++;
      const children = await this.process(node);
      const crowded = open.length * 4 * node.box.lower.length > MOST_STORED;
      const lowest = open.peek()?.bound ?? node.bound;
      const promising = !incumbent.point || node.bound - lowest <= 0.3 * (incumbent.cutoff - lowest);
      children.forEach((child, k) =>
        crowded || (k === 1 && promising && child.depth % 40 !== 0) ? dive.push(child) : open.push(child),
      );
      onNode();
      await run.pause();
    }
    return true;
  }

  /** Gives what is left of the node, the more promising part last. */
  private async process(node: Node): Promise<Node[]> {
    const { relaxation, brancher } = this;
    const { incumbent, run } = relaxation;
    const outcome = await this.relax(node);
    if (node.from) {
      const { branch, up, bound } = node.from;
      const reached = outcome === "empty" ? incumbent.cutoff : typeof outcome === "string" ? NaN : outcome.bound;
      brancher.learn(branch, up, Math.max(reached - bound, 0));
    }
    if (node.bound >= incumbent.useCutoff() || outcome === "empty") return [];
    if (run.stopped) return [node];

    let branch = typeof outcome === "string" ? null : brancher.choose(node, outcome);
    if (!branch && typeof outcome !== "string") {
      await this.heuristics.polish(outcome.point, { radius: 1e-4, steps: 5 });
      if (node.bound < incumbent.cutoff) incumbent.offer(incumbent.check(outcome.point), FEASIBILITY_TOLERANCE);
      if (node.bound >= incumbent.useCutoff()) return [];
      branch = brancher.leastWhole(node, outcome.point);
    }
    const blind = branch ? 0 : node.blind + 1;
    if (blind <= MOST_BLIND_SPLITS) branch ??= brancher.widest(node);
    if (!branch) {
      this.unsettled = Math.min(this.unsettled, node.bound);
      return [];
    }

    node.pool.prune(4, 2);
    const bound = typeof outcome === "string" ? NaN : outcome.bound;
    return [!branch.upFirst, branch.upFirst].map((up) => {
      const box = copyBox(node.box);
      if (up) box.lower[branch.column] = branch.above;
      else box.upper[branch.column] = branch.below;
      return { ...node, box, pool: node.pool.copy(), depth: node.depth + 1, from: { branch, up, bound }, blind };
    });
  }

  private async relax(node: Node): Promise<Outcome> {
    const { relaxation, heuristics } = this;
    const { incumbent } = relaxation;
    if (!relaxation.propagate(node)) return "empty";
    let outcome = await relaxation.bound(node, EFFORT);
    if (outcome === "unbounded") {
      const middle = middleOf(node.box);
      node.pool.add(relaxation.separator.supportsAt(node.box, middle));
      incumbent.offer(incumbent.check(middle));
      outcome = await relaxation.bound(node, EFFORT);
    }
    if (typeof outcome === "string") return outcome;
    if (outcome.fractional.length === 0) {
      incumbent.offer(incumbent.check(outcome.point));
      await heuristics.polishIfDue(outcome.point, relaxation.solves);
    }
    if (node.bound >= incumbent.useCutoff()) return "empty";
    const narrowed = relaxation.narrowByCosts(node, outcome);
    if (narrowed.length > 0 && !relaxation.propagate(node, narrowed)) return "empty";
    const { lower, upper } = node.box;
    const moved = outcome.point.some(
      (value, j) =>
        value < lower[j] - 1e-7 * Math.abs(value) - 1e-9 || value > upper[j] + 1e-7 * Math.abs(value) + 1e-9,
    );
    return moved ? relaxation.bound(node, EFFORT) : outcome;
  }
}
