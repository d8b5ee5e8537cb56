import { NewtonSystem } from "./newton-system.js";
import type { Survey } from "./survey.js";
import { girth, twiceArea } from "./triangulation.js";

/** The weight of the barrier against slivers, which would be steps in disguise, and the part of it that is on shape. */
const [BARRIER, SHAPE] = [0.004, 0.7];
/** An error that is not worth lowering. */
const NEGLIGIBLE = 0.05;
const TRIES = 7;
/** How much stiffer a triangle gets each time that it spoils a step. */
const STIFFENING = 30;

/**
 * Moves the vertices and their heights together, by Levenberg–Marquardt steps on (ln E)/p and a weak barrier. Stops
 * early once no error passes `enough`.
 */
export function descend(survey: Survey, exponent: number, steps: number, enough = 0): void {
  const isDone = (): boolean => survey.largest <= Math.max(enough, NEGLIGIBLE);
  survey.search.poll();
  if (isDone()) return;
  const descent = new Descent(survey, exponent);
  const worthwhile = 0.03 / exponent / Math.sqrt(survey.faces.length);
  for (let taken = 0; taken < steps && !isDone(); taken++) if (descent.step() < worthwhile) return;
}

class Descent {
  private readonly system: NewtonSystem;
  private damping = 1;
  /** Before the step: u, v and residual of each free vertex, and the state of each triangle. */
  private readonly start: number[] = [];
  private readonly before: { area: number; girth: number; error: number; stiffness: number }[];

  constructor(
    private readonly survey: Survey,
    private readonly exponent: number,
  ) {
    this.system = new NewtonSystem(survey);
    this.before = survey.faces.map(() => ({ area: NaN, girth: NaN, error: NaN, stiffness: 1 }));
  }

  /** Returns how much the objective fell. */
  step(): number {
    const { survey, system, exponent } = this;
    const { faces, largest: scale } = survey;
    const barrier = BARRIER / faces.length;
    const energy = Math.max(survey.energy(exponent, scale), 1e-3);
    system.assemble(exponent, scale, energy, barrier, SHAPE);
    this.remember();

    for (let tries = 1; tries <= TRIES; tries++, this.damping *= 2) {
      // In the heights alone E is convex, so the last try holds the vertices still.
      if (tries === TRIES) for (const { triangle } of faces) system.stiffen(triangle, 1e6, 1);
      if (!system.solve(this.damping / faces.length, scale)) continue;
      const slope = system.step.reduce((sum, change, i) => sum - change * system.gradient[i], 0);
      // The logarithm takes p g gᵀ from the Hessian, which only lengthens the step.
      let length = tries > 1 ? 1 : 1 / Math.max(0.5, 1 - exponent * slope);
      if (!this.tryMove(length) && !this.tryMove((length /= 2))) continue;
      survey.measure();
      const fall = Math.log(energy / Math.max(survey.energy(exponent, scale), 1e-300)) / exponent;
      const gain = fall + barrier * this.roomGained();
      if (gain > 0.3 * slope * length) this.damping = Math.max(0.02, this.damping / 3);
      if (gain > 0) return gain;

      // One vertex on a kink should not hold back all the others, so only the triangles that got worse are stiffened.
      const rises = faces.map(({ triangle }, k) => triangle.error - Math.max(this.before[k].error, 0.9 * scale));
      const worst = rises.reduce((most, rise) => Math.max(most, rise), 0);
      this.restore();
      rises.forEach((rise, k) => rise > worst / 3 && this.stiffen(k));
    }
    survey.measure();
    return 0;
  }

  private remember(): void {
    const { start } = this;
    this.system.free.forEach(({ u, v, residual }, k) => {
      start[3 * k] = u;
      start[3 * k + 1] = v;
      start[3 * k + 2] = residual;
    });
    this.survey.faces.forEach(({ triangle: { a, b, c, error } }, k) => {
      this.before[k].area = twiceArea(a, b, c);
      this.before[k].girth = girth(a, b, c);
      this.before[k].error = error;
    });
  }

  private moveBy(length: number): void {
    const { start } = this;
    const { free, step, moveU, moveV } = this.system;
    for (let k = 0, i = 0; k < free.length; k++, i += 3) {
      free[k].u = start[i] + length * step[i] * moveU[i];
      free[k].v = start[i + 1] + length * (step[i] * moveV[i] + step[i + 1] * moveV[i + 1]);
      free[k].residual = start[i + 2] + length * step[i + 2];
    }
  }

  /** Moves, unless that crushes triangles. Those are stiffened for the next try. */
  private tryMove(length: number): boolean {
    const { faces, mesh } = this.survey;
    const crushed: number[] = [];
    this.moveBy(length);
    for (let k = 0; k < faces.length; k++) {
      const { a, b, c } = faces[k].triangle;
      const ratio = twiceArea(a, b, c) / this.before[k].area;
      if (!(ratio > 0.1) || (ratio < 1 && !mesh.admits(a, b, c))) crushed.push(k);
    }
    if (crushed.length === 0) return true;
    this.restore();
    for (const k of crushed) this.stiffen(k);
    return false;
  }

  private restore(): void {
    const { start } = this;
    this.system.free.forEach((vertex, k) => {
      vertex.u = start[3 * k];
      vertex.v = start[3 * k + 1];
      vertex.residual = start[3 * k + 2];
    });
  }

  private stiffen(k: number): void {
    this.system.stiffen(this.survey.faces[k].triangle, STIFFENING * this.before[k].stiffness, 0.5);
    this.before[k].stiffness *= 1 + STIFFENING;
  }

  private roomGained(): number {
    return this.survey.faces.reduce((sum, { triangle: { a, b, c } }, k) => {
      const before = this.before[k];
      return sum + Math.log(twiceArea(a, b, c) / before.area) - SHAPE * Math.log(girth(a, b, c) / before.girth);
    }, 0);
  }
}
