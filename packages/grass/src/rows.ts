import type { Values } from "@parkland/coupler";

/** The sum of one patch's values, of which each patch has `length`. */
export function sumOfRow(values: Values, patch: number, length: number): number {
  let sum = 0;
  for (let i = patch * length; i < (patch + 1) * length; i++) sum += values[i];
  return sum;
}

/** Sets one patch's values to 0 in each of several outputs. */
export function clearRows(outputs: readonly Float64Array[], patch: number, length: number): void {
  for (let i = 0; i < outputs.length; i++)
    for (let j = patch * length; j < (patch + 1) * length; j++) outputs[i][j] = 0;
}
