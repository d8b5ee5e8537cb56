/** Where each quantity lies in a jet. In an enclosure, quantity k has its lower end at 2k and its upper end at 2k + 1. */
export const [VALUE, DX, DY, DXX, DXY, DYY] = [0, 1, 2, 3, 4, 5] as const;
export const JET_SIZE = 6;

/** How much of a box lies where the function is defined and finite. */
export type Definedness = "everywhere" | "doubtful" | "nowhere";

/** A compiled function. No call allocates. A function of one variable ignores y, and its y-derivatives are 0. */
export interface Evaluator {
  /** False for a plain JavaScript function, whose enclosures are all infinite. */
  readonly provable: boolean;

  /** NaN or infinite where the function is undefined. At the end of a domain, x·log(x) takes its limit of 0. */
  value(x: number, y: number): number;

  /** Writes the value and the first and second derivatives to `jet`. At a kink it takes either side. */
  differentiate(x: number, y: number, jet: Float64Array): void;

  /**
   * Writes intervals, rounded outwards, that hold the value and the derivatives up to `order` at every point of the
   * box where the function is defined. No end is NaN: what is unknown is infinite.
   *
   * Across a kink the first derivatives hold every one-sided slope, so the mean-value form stays valid. A second
   * derivative is then infinite on the side that the kink bends to, so the Taylor form stays valid too. Across a pole
   * all derivatives are infinite on both sides.
   */
  enclose(x0: number, x1: number, y0: number, y1: number, order: 0 | 1 | 2, enclosure: Float64Array): Definedness;
}
