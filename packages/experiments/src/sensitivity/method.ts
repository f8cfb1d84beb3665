/** The results of one block of runs, such as a Morris trajectory, with the points at which they were made. */
export interface Block {
  readonly points: readonly (readonly number[])[];
  readonly values: readonly number[];
}

/** A way to lay out runs in the unit cube, in independent blocks, and to turn their results into indices. */
export interface Method {
  /** The first one ranks the factors. */
  readonly indices: readonly string[];
  readonly usualBlocks: number;
  fewestBlocks(factors: number): number;
  runsPerBlock(factors: number): number;
  design(factors: number, seed: number): (block: number) => number[][];
  /** Prepares an estimate from any choice among the blocks. It gives, for each index, a value per factor. */
  estimator(blocks: readonly Block[]): (chosen: readonly number[]) => number[][];
}
