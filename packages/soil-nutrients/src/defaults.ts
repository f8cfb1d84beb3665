import type { Parameters } from "@parkland/coupler";

/** Whether any of these parameters has been given a value of its own. What follows the site's soil then gives way. */
export function isAnySet<P extends Parameters>(
  declared: P,
  values: Readonly<Record<keyof P, unknown>>,
  names: readonly (keyof P)[],
): boolean {
  return names.some(
    (name) => values[name] !== declared[name].value && String(values[name]) !== String(declared[name].value),
  );
}
