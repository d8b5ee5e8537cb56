import { descend } from "./descent.js";
import { flip, split } from "./edits.js";
import { cutPatch, SMALL } from "./patch.js";
import { relax, SOFT, tightenedCopy } from "./relax.js";
import { removeAtRandom } from "./removal.js";
import type { Search } from "./search.js";
import { Survey } from "./survey.js";
import type { Triangulation } from "./triangulation.js";

/** The vertices that are relaxed after a move. */
const NEIGHBOURHOOD = 9;
/** The share of moves that carry a vertex across the whole mesh, and of the others that force a flip. */
const [FAR_SHARE, FLIP_SHARE] = [0.1, 0.4];
/** The temperature, as the triangles that a move may typically lose. */
const HEAT = 0.1;

/** Changes the connectivity at random, within `cap` triangles, until the mesh can be tightened to the target. */
export function anneal(mesh: Triangulation, search: Search, cap: number, end: number): Triangulation | null {
  let energy = new Survey(mesh, search).energy(SOFT, 1);
  let record = energy;
  const batch = Math.ceil(mesh.size / 16);
  for (let moves = 0; search.work < end && moves < 60 * cap;) {
    let changed = false;
    for (let k = 0; k < batch; k++, moves++) {
      const after = tryMove(mesh, search, cap, energy);
      changed ||= Math.abs(after / energy - 1) > 0.02 / batch;
      energy = after;
    }
    if (!changed) continue;
    if (batch > 1) energy = relax(mesh, search).energy(SOFT, 1);
    if (energy > record * (1 + 4 / mesh.size)) continue;
    record = Math.min(record, energy);
    const tightened = tightenedCopy(mesh, search);
    if (tightened) return tightened;
  }
  return null;
}

/** One step of annealing on a patch. Takes and returns the energy of the whole mesh. */
function tryMove(whole: Triangulation, search: Search, cap: number, energy: number): number {
  const far = search.random() < FAR_SHARE;
  const patch = cutPatch(whole, [search.pick([...whole.vertices])], far ? SMALL : NEIGHBOURHOOD);
  const { mesh } = patch;
  const outside = whole.size - mesh.size;
  let survey = new Survey(mesh, search);
  const before = survey.energy(SOFT, 1);

  if (!far && search.random() < FLIP_SHARE) {
    const edges = survey.edges.filter(({ a, b, right }) => right && !(a.pinned && b.pinned));
    let flipped = false;
    for (let tries = 0; tries < 6 && edges.length > 0 && !flipped; tries++) {
      const { a, b } = search.pick(edges);
      flipped = flip(mesh, a, b);
    }
    if (!flipped) return energy;
    descend(new Survey(mesh, search), SOFT, 3);
  } else {
    const splits = survey.edges
      .filter((edge) => !edge.fixed)
      .map(({ a, b, high, low, right }) => {
        const rank = (high.residual - low.residual) * (1 + search.random());
        return { a, b, rank, cost: right ? 2 : 1 };
      })
      .sort((p, q) => q.rank - p.rank);
    if (cap === whole.size || search.random() < 0.7) removeAtRandom(mesh, search, far ? 8 : 2);
    for (const { a, b, cost } of splits) {
      const spare = cap - outside - mesh.size;
      if (cost <= spare) split(mesh, a, b, 0.35 + 0.3 * search.random());
      else if (spare === 0) break;
    }
  }

  survey = relax(mesh, search);
  const after = Math.max(energy - before, 0) + survey.energy(SOFT, 1);
  // Error falls as 1 / triangles. Counting them at less than that draws the mesh up to its cap.
  const loss = Math.log(after / energy) / SOFT + 0.7 * Math.log((outside + mesh.size) / whole.size);
  if (!(loss < (-HEAT * Math.log(1 - search.random())) / whole.size)) return energy;
  patch.commit();
  return after;
}
