import { TupleSet, type Atom, type Tuple } from "./tuple-set.js";

/** `from .. to by step`, which takes no memory. */
export class RangeSet extends TupleSet {
  readonly dimension = 1;
  readonly size: number;

  constructor(
    private readonly from: number,
    to: number,
    private readonly step: number,
  ) {
    super();
    this.size = Math.max(0, Math.floor((to - from) / step) + 1);
  }

  at(member: number): Atom {
    return this.from + member * this.step;
  }

  indexOf(tuple: Tuple, offset = 0): number {
    const atom = tuple[offset];
    if (typeof atom !== "number") return -1;
    const member = Math.round((atom - this.from) / this.step) + 0;
    return member >= 0 && member < this.size && this.from + member * this.step === atom ? member : -1;
  }
}

/** A Cartesian product, which takes no memory. The last factor varies fastest. With no factor it holds the empty tuple. */
export class ProductSet extends TupleSet {
  readonly dimension: number;
  readonly size: number;
  /** For each position: its factor, its position there, and for how many members in a row it stays the same. */
  private readonly positions: { factor: TupleSet; within: number; stride: number }[] = [];

  constructor(private readonly factors: readonly TupleSet[]) {
    super();
    let stride = 1;
    for (const factor of factors.toReversed()) {
      for (let within = factor.dimension - 1; within >= 0; within--) this.positions.push({ factor, within, stride });
      stride = factor.size === 0 ? 0 : stride * factor.size;
    }
    this.dimension = this.positions.reverse().length;
    this.size = stride;
  }

  override claim(): number {
    return this.factors.reduce((total, factor) => total + factor.claim(), 0);
  }

  at(member: number, position: number): Atom {
    const { factor, within, stride } = this.positions[position];
    return factor.at(Math.floor(member / stride) % factor.size, within);
  }

  indexOf(tuple: Tuple, offset = 0): number {
    let member = 0;
    for (const factor of this.factors) {
      const within = factor.indexOf(tuple, offset);
      if (within < 0) return -1;
      member = member * factor.size + within;
      offset += factor.dimension;
    }
    return member;
  }
}
