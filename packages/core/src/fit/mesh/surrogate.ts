import { DX, DXX, DXY, DY, DYY, JET_SIZE, VALUE } from "../../function/evaluator.js";
import type { UnitFunction } from "../unit-function.js";

/** The cells on each axis before any is halved. */
const ROOTS = 16;
/** How closely a cell's bicubic must follow the function. */
const ACCURACY = 0.002;
const NARROWEST = 2 ** -44;
/** Along a slanting kink the cells would multiply without end. In one this small, the function itself is called. */
const SMALLEST = 2 ** -9;

/** Rounds away noise. The odd offset keeps round numbers, which tidy functions often take, far from a boundary. */
export function quantize(value: number): number {
  return Math.floor(value * 2048 + 0.4631907) / 2048;
}

class Cell {
  /** Of sⁱ tʲ at 4i + j, where s and t run from 0 to 3 across the cell. */
  coefficients: number[] | null = null;
  first: Cell | null = null;
  second: Cell | null = null;
  halvedInU = false;
  direct = false;

  constructor(
    readonly u: number,
    readonly v: number,
    readonly width: number,
    readonly height: number,
  ) {}
}

/**
 * A stand-in for the function during the search: bicubics through rounded samples, on cells that are halved on demand.
 *
 * The search is chaotic, so a change in the last bit of one value would lead to another mesh. A few thousand rounded
 * samples, unlike millions of raw ones, are the same bit for bit whatever the units and offsets. They also make the
 * cost of the search independent of the cost of the formula. Nothing is proven of the stand-in.
 */
export class Surrogate {
  /** The value and derivatives at the last point sampled. */
  readonly jet = new Float64Array(JET_SIZE);
  samples = 0;
  private readonly roots: Cell[] = [];
  private readonly lattice = new Float64Array(49);

  /** With `direct`, for a function that is all kinks or is not defined on the whole square, nothing is tabulated. */
  constructor(
    private readonly exact: UnitFunction,
    direct: boolean,
  ) {
    for (let i = 0; i < ROOTS; i++)
      for (let j = 0; j < ROOTS; j++) this.roots.push(new Cell(i / ROOTS, j / ROOTS, 1 / ROOTS, 1 / ROOTS));
    for (const root of this.roots) root.direct = direct;
  }

  /** Sets `jet`, with its second derivatives only if `curvature` is asked for. */
  sample(u: number, v: number, curvature = false): void {
    this.samples++;
    const { jet } = this;
    const cell = this.leafAt(u, v);
    const c = cell.coefficients;
    if (c === null) return this.sampleDirectly(u, v);
    const perU = 3 / cell.width;
    const perV = 3 / cell.height;
    const s = (u - cell.u) * perU;
    const t = (v - cell.v) * perV;
    const a0 = c[0] + t * (c[1] + t * (c[2] + t * c[3]));
    const a1 = c[4] + t * (c[5] + t * (c[6] + t * c[7]));
    const a2 = c[8] + t * (c[9] + t * (c[10] + t * c[11]));
    const a3 = c[12] + t * (c[13] + t * (c[14] + t * c[15]));
    const b0 = c[1] + t * (2 * c[2] + 3 * t * c[3]);
    const b1 = c[5] + t * (2 * c[6] + 3 * t * c[7]);
    const b2 = c[9] + t * (2 * c[10] + 3 * t * c[11]);
    const b3 = c[13] + t * (2 * c[14] + 3 * t * c[15]);
    jet[VALUE] = a0 + s * (a1 + s * (a2 + s * a3));
    jet[DX] = (a1 + s * (2 * a2 + 3 * s * a3)) * perU;
    jet[DY] = (b0 + s * (b1 + s * (b2 + s * b3))) * perV;
    if (!curvature) return;
    const even = c[2] + s * (c[6] + s * (c[10] + s * c[14]));
    const odd = c[3] + s * (c[7] + s * (c[11] + s * c[15]));
    jet[DXX] = (2 * a2 + 6 * s * a3) * perU * perU;
    jet[DXY] = (b1 + s * (2 * b2 + 3 * s * b3)) * perU * perV;
    jet[DYY] = (2 * even + 6 * t * odd) * perV * perV;
  }

  /** Halves the cells at a point until they see what is there, such as a spike that fell between their samples. */
  sharpen(u: number, v: number): void {
    const exact = this.exact.value(u, v);
    for (;;) {
      this.sample(u, v);
      const cell = this.leafAt(u, v);
      if (cell.direct || !(Math.abs(this.jet[VALUE] - exact) > 2 * ACCURACY)) return;
      this.halve(cell, cell.width >= cell.height);
    }
  }

  private sampleDirectly(u: number, v: number): void {
    const { jet } = this;
    this.samples += 5;
    this.exact.differentiate(u, v, jet);
    jet[VALUE] = quantize(jet[VALUE]);
    for (let k = DX; k < JET_SIZE; k++) {
      const coarseness = k < DXX ? 8 : 256;
      jet[k] = Number.isFinite(jet[k]) ? coarseness * quantize(jet[k] / coarseness) : 0;
    }
  }

  private leafAt(u: number, v: number): Cell {
    const i = Math.min(ROOTS - 1, (u * ROOTS) | 0);
    const j = Math.min(ROOTS - 1, (v * ROOTS) | 0);
    let cell = this.roots[i * ROOTS + j];
    while (cell.coefficients === null && !cell.direct) {
      const { first, second } = cell;
      if (first === null || second === null) this.tabulate(cell);
      else cell = (cell.halvedInU ? u < second.u : v < second.v) ? first : second;
    }
    return cell;
  }

  /** Interpolates the even points of a 7×7 lattice, and checks the result at the others. */
  private tabulate(cell: Cell): void {
    const { lattice } = this;
    this.samples += 150;
    for (let i = 0; i < 7; i++)
      for (let j = 0; j < 7; j++)
        lattice[7 * i + j] = this.exact.value(cell.u + (cell.width * i) / 6, cell.v + (cell.height * j) / 6);
    let missInU = 0;
    let missInV = 0;
    for (let k = 0; k < 7; k++) {
      missInU = Math.max(missInU, missOfCubic(lattice, k, 7));
      missInV = Math.max(missInV, missOfCubic(lattice, 7 * k, 1));
    }
    if (!(missInU + missInV <= ACCURACY)) return this.halve(cell, missInU > missInV * 1.0137);
    const c: number[] = [];
    for (let i = 0; i < 4; i++) for (let j = 0; j < 4; j++) c.push(quantize(lattice[14 * i + 2 * j]));
    for (let k = 0; k < 4; k++) toPowers(c, 4 * k, 1);
    for (let k = 0; k < 4; k++) toPowers(c, k, 4);
    cell.coefficients = c;
  }

  private halve(cell: Cell, inU: boolean): void {
    const width = inU ? cell.width / 2 : cell.width;
    const height = inU ? cell.height : cell.height / 2;
    cell.coefficients = null;
    cell.direct = Math.min(width, height) < NARROWEST || Math.max(width, height) < SMALLEST;
    cell.halvedInU = inU;
    cell.first = new Cell(cell.u, cell.v, width, height);
    cell.second = new Cell(cell.u + cell.width - width, cell.v + cell.height - height, width, height);
  }
}

/** How far the cubic through values 0, 2, 4 and 6 of a row of seven lies from values 1, 3 and 5. */
function missOfCubic(values: Float64Array, start: number, stride: number): number {
  const a = values[start];
  const b = values[start + 2 * stride];
  const c = values[start + 4 * stride];
  const d = values[start + 6 * stride];
  return Math.max(
    Math.abs((5 * a + 15 * b - 5 * c + d) / 16 - values[start + stride]),
    Math.abs((9 * (b + c) - a - d) / 16 - values[start + 3 * stride]),
    Math.abs((a - 5 * b + 15 * c + 5 * d) / 16 - values[start + 5 * stride]),
  );
}

/** Replaces a cubic's values at 0, 1, 2 and 3 by its coefficients. */
function toPowers(values: number[], start: number, stride: number): void {
  const first = values[start + stride] - values[start];
  const second = values[start + 2 * stride] - values[start + stride] - first;
  const third = values[start + 3 * stride] - values[start] - 3 * (first + second);
  values[start + stride] = first - second / 2 + third / 3;
  values[start + 2 * stride] = (second - third) / 2;
  values[start + 3 * stride] = third / 6;
}
