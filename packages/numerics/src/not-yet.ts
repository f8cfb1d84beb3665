/**
 * What a field holds until it is first worked out. It is no initial condition: anything that is computed from it is
 * NaN too, and stops the run. A field that started at 0 would be slower, as V8 would take it for a whole number.
 */
export const NOT_YET: number = Number.NaN;
