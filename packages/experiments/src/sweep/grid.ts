import { InputError } from "@parkland/coupler";
import { type Changes, checkPath } from "../changes.ts";
import { say } from "../words/en.ts";

export const MOST_CASES = 10_000_000;

/** The alternatives along one side of a grid: the values of one path, or the rows of a table of cases. */
export interface Axis {
  readonly paths: readonly string[];
  readonly levels: readonly Changes[];
}

/** Every combination of the axes' levels, with the last axis changing fastest. Cases are made when asked for. */
export class Grid {
  readonly size: number;
  readonly paths: readonly string[];
  private readonly axes: readonly Axis[];

  constructor(axes: readonly Axis[]) {
    this.axes = axes;
    this.size = axes.reduce((size, { levels }) => size * levels.length, 1);
    this.paths = axes.flatMap(({ paths }) => paths);
    for (const [i, path] of this.paths.entries()) {
      checkPath(path);
      if (this.paths.indexOf(path) < i) throw new InputError(say("varied-twice", { path }));
    }
    if (this.size > MOST_CASES) throw new InputError(say("grid-too-large", { size: this.size, most: MOST_CASES }));
  }

  at(index: number): Changes {
    let stride = this.size;
    const chosen = this.axes.map(({ levels }) => {
      stride /= levels.length;
      return levels[Math.floor(index / stride) % levels.length];
    });
    return Object.assign({}, ...chosen);
  }
}
