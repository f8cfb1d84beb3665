import { components, quantitiesOf, type Resources } from "@parkland/models";
import { type Scale, scaleOf } from "@parkland/numerics";
import type { Component } from "@parkland/quantities";

const datesOf = (component: Component) =>
  quantitiesOf(component, "writes").flatMap(({ quantity: { unit, report } }) =>
    scaleOf(unit).isDate ? Object.keys(report?.yearly ?? {}).map((stem) => [stem, unit] as const) : [],
  );

const builtIn = components.flatMap(datesOf);

/** The scale of each yearly column, from the declarations, since a summary holds no units. */
export function scalesOf(resources: Resources): (column: string) => Scale {
  const units = new Map([...builtIn, ...Object.values(resources.components ?? {}).flatMap(datesOf)]);
  return (column) => scaleOf(units.get(column.split(".")[0]));
}
