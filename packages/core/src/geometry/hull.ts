/** A convex polygon, given as x and y of each corner anticlockwise. Distances scale both axes to its extent. */
export class Hull {
  /** The point that the last `approach` found. */
  readonly nearest = new Float64Array(2);
  readonly corners: Float64Array;
  private readonly width: number;
  private readonly height: number;

  constructor(corners: Float64Array) {
    const extent = (axis: number): number => {
      const values = corners.filter((_, k) => k % 2 === axis).sort();
      return values[values.length - 1] - values[0] || 1;
    };
    this.corners = corners;
    this.width = extent(0);
    this.height = extent(1);
  }

  /** Whether the point is inside, or outside no edge by more than `slack`. */
  holds(x: number, y: number, slack = 1e-9): boolean {
    const c = this.corners;
    for (let from = c.length - 2, to = 0; to < c.length; from = to, to += 2) {
      const dx = (c[to] - c[from]) / this.width;
      const dy = (c[to + 1] - c[from + 1]) / this.height;
      const side = (dx * (y - c[from + 1])) / this.height - (dy * (x - c[from])) / this.width;
      if (!(side >= 0 || side >= -slack * Math.hypot(dx, dy))) return false;
    }
    return true;
  }

  /** Writes the nearest point of the boundary to `nearest`, and gives its distance. */
  approach(x: number, y: number): number {
    const c = this.corners;
    let least = Infinity;
    for (let from = c.length - 2, to = 0; to < c.length; from = to, to += 2) {
      const dx = (c[to] - c[from]) / this.width;
      const dy = (c[to + 1] - c[from + 1]) / this.height;
      const px = (x - c[from]) / this.width;
      const py = (y - c[from + 1]) / this.height;
      const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy)));
      const squared = (px - along * dx) ** 2 + (py - along * dy) ** 2;
      if (!(squared < least)) continue;
      least = squared;
      this.nearest[0] = along === 1 ? c[to] : c[from] + along * (c[to] - c[from]);
      this.nearest[1] = along === 1 ? c[to + 1] : c[from + 1] + along * (c[to + 1] - c[from + 1]);
    }
    return Math.sqrt(least);
  }
}
