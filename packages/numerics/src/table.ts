/** Points joined by straight lines, and held level beyond both ends (the AFGEN of CSMP and FSE). */
export class Table {
  /** x and y by turns. */
  private readonly points: Float64Array;

  /** The points must be in order of rising x. */
  constructor(points: readonly (readonly [x: number, y: number])[]) {
    this.points = new Float64Array(2 * points.length);
    for (let i = 0; i < this.points.length; i++) this.points[i] = points[i >> 1][i & 1];
  }

  at(value: number): number {
    const { points } = this;
    let x0 = points[0];
    let y0 = points[1];
    if (value <= x0) return y0;
    for (let i = 2; i < points.length; i += 2) {
      const x1 = points[i];
      const y1 = points[i + 1];
      if (value < x1) return y0 + ((y1 - y0) * (value - x0)) / (x1 - x0);
      x0 = x1;
      y0 = y1;
    }
    return y0;
  }
}
