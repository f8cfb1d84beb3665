export function sumOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

/** NaN if there are no values. */
export const meanOf = (values: ArrayLike<number>): number => sumOf(values) / values.length;

/** The sum of one row, such as a patch's layers or pools, where rows of this length lie one after another. */
export function sumOfRow(values: ArrayLike<number>, row: number, length: number): number {
  let sum = 0;
  for (let i = row * length, end = i + length; i < end; i++) sum += values[i];
  return sum;
}
