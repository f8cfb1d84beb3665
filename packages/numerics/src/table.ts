/** Points joined by straight lines, and held level beyond both ends (the AFGEN of CSMP and FSE). */
export class Table {
  private readonly x: Float64Array;
  private readonly y: Float64Array;

  /** The points must be in order of rising x. */
  constructor(points: readonly (readonly [x: number, y: number])[]) {
    this.x = new Float64Array(points.map(([x]) => x));
    this.y = new Float64Array(points.map(([, y]) => y));
  }

  at(value: number): number {
    const { x, y } = this;
    if (value <= x[0]) return y[0];
    for (let i = 1; i < x.length; i++) {
      if (value < x[i]) return y[i - 1] + ((y[i] - y[i - 1]) * (value - x[i - 1])) / (x[i] - x[i - 1]);
    }
    return y[y.length - 1];
  }
}
