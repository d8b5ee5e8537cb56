import { pieceCount } from "../../surface/facets.js";
import type { Mesh } from "../../surface/surface.js";
import { type Estimate, estimatePieces } from "../estimate.js";
import { Proof } from "../proof.js";
import type { FitTask } from "../task.js";
import { quarter } from "./edits.js";
import { Frame, rounded } from "./frame.js";
import { grow } from "./grow.js";
import { findJump } from "./jumps.js";
import { Search } from "./search.js";
import { Surrogate } from "./surrogate.js";
import { outlineOf, ownMesh, pointsOf } from "./tables.js";
import { thin } from "./thin.js";
import { type Point, type Triangle, Triangulation } from "./triangulation.js";

/** A mesh of this size has the right shapes throughout, so it is worth quartering. */
const WORTH_QUARTERING = 110;
/** The budget for thinning, in the units of `Search.work`. */
const [EFFORT, EFFORT_PER_TRIANGLE] = [1e7, 2500];
/** Thinning may undo what the proof forced, so the two take turns, but no more often than this. */
const MOST_TURNS = 3;

/** Ends a search that has outgrown a table's own triangles. */
class Outgrown extends Error {}

/** A continuous triangulation with few triangles, proven to meet the tolerance. */
export function fitMesh(task: FitTask): Mesh {
  const outline = outlineOf(task);
  const own = ownMesh(task);
  const ownCount = own ? pieceCount(own) : Infinity;
  try {
    const mesh = new MeshFit(task, new Frame(task, outline), ownCount).run();
    return own && ownCount <= pieceCount(mesh) ? own : mesh;
  } catch (error) {
    if (own && error instanceof Outgrown) return own;
    throw error;
  }
}

/**
 * Fits to a ladder of tolerances, each a quarter of the last. The mesh of one rung starts the next, so the shapes
 * are found while the mesh is small, and the whole costs a third more than the last rung alone.
 */
class MeshFit {
  private readonly mesh: Triangulation;
  private readonly proof: Proof;
  private readonly proven = new WeakSet<Triangle>();
  /** A mesh that has grown to this size may show the estimate a feature that it has missed. */
  private nextEstimate = 0;

  constructor(
    private readonly task: FitTask,
    private readonly frame: Frame,
    /** The triangles of a table's own mesh, if that meets the tolerance. */
    private readonly rival: number,
  ) {
    this.mesh = Triangulation.covering(this.frame.domain);
    this.proof = new Proof(task);
  }

  run(): Mesh {
    const { task, frame, mesh } = this;
    const { triangles: forCurvature } = this.estimate();
    const jump = task.f.kind === "plain" && findJump(frame.inUnitsOf(task.tolerance));
    if (jump) throw task.tooSteep(frame.userPoint(jump));

    for (let level = frame.levels; level > 0; level--) {
      const search = this.searchAt(level);
      this.grow(search);
      // Quartering suits curvature in both directions. On a crease or a cylinder it would waste half its triangles.
      const isShapely = mesh.size >= WORTH_QUARTERING && forCurvature / 4 ** level > 0.5 * mesh.size;
      if (mesh.size >= 8) this.thin(search, isShapely && mesh.size < 4 * WORTH_QUARTERING ? 0.5 : 0.05);
      if (isShapely) quarter(mesh);
      for (const triangle of mesh.triangles) triangle.error = Infinity;
    }

    const search = this.searchAt(0);
    for (const [x, y] of pointsOf(task)) search.addWitness(rounded(frame.pointAt(x, y)));
    this.grow(search);
    let best: Mesh | null = null;
    for (let turn = 0; turn < MOST_TURNS; turn++) {
      this.thin(search, turn === 0 ? 1 : 0.3);
      const thinned = mesh.size;
      this.prove(search);
      if (!best || mesh.size < pieceCount(best)) best = frame.surfaceOf(mesh);
      if (mesh.size <= 1.02 * thinned) break;
    }
    return best ?? frame.surfaceOf(mesh);
  }

  /** Refuses if the estimate is over the limit. A triangle holds half a strip, which is at most √2 long. */
  private estimate(): Estimate {
    const { task, frame, mesh } = this;
    const estimate = estimatePieces(frame.inUnitsOf(task.tolerance), mesh.triangles);
    if (this.rival === Infinity) task.checkEstimate(Math.max(1.1 * estimate.triangles, Math.SQRT2 * estimate.segments));
    this.nextEstimate = 2 * mesh.size + 30;
    return estimate;
  }

  private searchAt(level: number): Search {
    const { task, frame } = this;
    const surrogate = new Surrogate(frame.inUnitsOf(task.tolerance * 4 ** level), task.f.kind === "table");
    return new Search(surrogate, () => task.poll());
  }

  private grow(search: Search): void {
    const { task, mesh } = this;
    const stuck = grow(mesh, search, () => {
      if (mesh.size > 1.25 * this.rival + 20) throw new Outgrown();
      if (mesh.size >= this.nextEstimate) this.estimate();
      if (mesh.size > 1.5 * task.mostPieces + 50) throw task.tooMany(task.mostPieces, "more than");
      task.report(mesh.size, "refining");
    });
    if (stuck) throw task.tooSteep(this.frame.userPoint(stuck));
  }

  private thin(search: Search, share: number): void {
    const { task, mesh } = this;
    thin(mesh, search, share * EFFORT + EFFORT_PER_TRIANGLE * mesh.size, () => task.report(mesh.size, "thinning"));
  }

  /** Shows the search each point that the proof objects to, and grows the mesh, until every triangle is proven. */
  private prove(search: Search): void {
    const { task, mesh } = this;
    for (let round = 1; ; round++) {
      let isProven = true;
      let count = 0;
      for (const triangle of mesh.triangles) {
        if (count++ % 1000 === 0) task.report(mesh.size, "proving");
        if (this.proven.has(triangle)) continue;
        const objections = this.objectionsTo(triangle, search);
        for (const point of objections) search.addWitness(point);
        if (objections.length === 0) this.proven.add(triangle);
        else [triangle.error, isProven] = [Infinity, false];
      }
      if (isProven) return;
      search.lookCloser();
      if (round > 4) search.tightenTarget();
      this.grow(search);
    }
  }

  private objectionsTo(triangle: Triangle, search: Search): Point[] {
    const { frame } = this;
    const points = this.proof.breachesOf(frame.facetOf(triangle)).map(([x, y]) => frame.pointAt(x, y));
    if (points.length === 0) return points;
    // The point that a proof happens on depends on the user's axes. One that is exact, or the search's own, does not.
    if (this.task.f.kind === "table") return points.map(rounded);
    const own = search.comb(triangle);
    return own ? [own] : points;
  }
}
