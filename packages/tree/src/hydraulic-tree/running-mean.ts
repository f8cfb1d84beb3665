/**
 * Adds today's value and returns the mean of the latest ones; at the start of a run, of those seen so far.
 * `memory` holds the values, then their sum, then the number of days seen.
 */
export function runningMean(memory: Float64Array, value: number): number {
  const length = memory.length - 2;
  const seen = memory[length + 1] | 0;
  memory[length] += value - memory[seen % length];
  memory[seen % length] = value;
  memory[length + 1] = seen + 1;
  return memory[length] / Math.min(seen + 1, length);
}
