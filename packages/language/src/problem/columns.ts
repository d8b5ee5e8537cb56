import type { Family, Variables } from "@facetwise/model";

/** The variables of one declaration. */
export interface ColumnBlock extends Omit<Variables, "families"> {
  readonly family: Family;
}

/** The problem's variables, a declaration at a time. */
export class Columns {
  count = 0;
  private readonly blocks: ColumnBlock[] = [];

  add(block: ColumnBlock): void {
    this.blocks.push(block);
    this.count += block.family.count;
  }

  get hasIntegers(): boolean {
    return this.blocks.some(({ integer }) => integer[0] === 1);
  }

  finish(): Variables {
    const [lower, upper, start] = [0, 1, 2].map(() => new Float64Array(this.count));
    const variables = { lower, upper, start, integer: new Uint8Array(this.count) };
    for (const block of this.blocks)
      for (const key of ["lower", "upper", "start", "integer"] as const)
        variables[key].set(block[key], block.family.first);
    return { ...variables, families: this.blocks.map(({ family }) => family) };
  }
}
