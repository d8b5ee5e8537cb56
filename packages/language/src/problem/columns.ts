import type { Family, Variables } from "@facetwise/model";
import { enlarged } from "../enlarged.js";

/** The problem's variables, a declaration at a time. */
export class Columns {
  count = 0;
  lower = new Float64Array(0);
  upper = new Float64Array(0);
  start = new Float64Array(0);
  private readonly families: Family[] = [];
  private readonly integers: Family[] = [];

  /** Makes room for a family's members, which start out fixed at 0. The arrays may be new ones afterwards. */
  open(family: Family, integer: boolean): void {
    this.families.push(family);
    if (integer && family.count > 0) this.integers.push(family);
    this.count += family.count;
    this.lower = enlarged(this.lower, this.count);
    this.upper = enlarged(this.upper, this.count);
    this.start = enlarged(this.start, this.count);
  }

  get hasIntegers(): boolean {
    return this.integers.length > 0;
  }

  finish(): Variables {
    const { count, families } = this;
    const [lower, upper, start] = [this.lower, this.upper, this.start].map((array) => array.slice(0, count));
    const integer = new Uint8Array(count);
    for (const family of this.integers) integer.fill(1, family.first, family.first + family.count);
    return { lower, upper, start, integer, families };
  }
}
