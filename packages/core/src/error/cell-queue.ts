import type { Cell } from "./cell-bounds.js";

/** A binary heap of cells, with the one that reaches furthest on a side first. */
export class CellQueue {
  readonly cells: Cell[] = [];
  private readonly side: number;

  constructor(side: number) {
    this.side = side;
  }

  push(cell: Cell): void {
    const { cells, side } = this;
    let at = cells.length;
    for (; at > 0 && cells[(at - 1) >> 1].reach[side] < cell.reach[side]; at = (at - 1) >> 1)
      cells[at] = cells[(at - 1) >> 1];
    cells[at] = cell;
  }

  dropFirst(): void {
    const { cells, side } = this;
    const last = cells.pop()!;
    if (cells.length === 0) return;
    let at = 0;
    for (let child = 1; child < cells.length; at = child, child = 2 * at + 1) {
      if (child + 1 < cells.length && cells[child + 1].reach[side] > cells[child].reach[side]) child++;
      if (cells[child].reach[side] <= last.reach[side]) break;
      cells[at] = cells[child];
    }
    cells[at] = last;
  }
}
