// The `when` of an event, such as "grassShoot > 2 t/ha" or "rain >= 15 mm in 3 days".
import type { Message, Quantity } from "@parkland/coupler";
import * as q from "@parkland/quantities";
import { say } from "../words/en.ts";

export const LONGEST_LOOK_BACK = 30;

/** As it was written. Whether there is such a column, and in that unit, only a run can tell. */
export interface Condition {
  /** Such as `soilMoisture.2`. */
  readonly column: string;
  /** What stands before the column's dot. */
  readonly stem: string;
  /** What follows it: a patch, a layer or a member. */
  readonly part: string | undefined;
  /** The exchanged quantities that report under the stem. A component's own column has none. */
  readonly quantities: readonly Quantity[];
  readonly unit: string | undefined;
  /** A flux is summed over this many days, and a state averaged. */
  readonly days: number;
  /** @param value In kg/ha where the limit is in t/ha. */
  holds(value: number): boolean;
}

const FORM =
  /^(\p{L}[\p{L}\d_.-]*)\s*(>=|<=|>|<)\s*(-?\d*\.?\d+(?:e[-+]?\d+)?)\s*(?!in\s)((?:[^\s\d.,]|(?<=\s)1\/)\S*)?(?:\s+in\s+(\d+)\s*days?)?$/iu;
const COMPARISONS: Readonly<Record<string, (value: number, limit: number) => boolean>> = {
  ">": (value, limit) => value > limit,
  ">=": (value, limit) => value >= limit,
  "<": (value, limit) => value < limit,
  "<=": (value, limit) => value <= limit,
};
export const KG_PER_TONNE = 1000;

/** Returns what is wrong, if the text is no condition. */
export function parseCondition(text: unknown): Condition | Message {
  const [, column, comparison, number, unit, span = "1"] = FORM.exec(String(text).trim()) ?? [];
  if (typeof text !== "string" || !column) return say("must-be-condition");
  const days = Number(span);
  if (days < 1 || days > LONGEST_LOOK_BACK) return say("must-look-back", { most: LONGEST_LOOK_BACK });
  const [stem, part] = column.split(/\.(.*)/);
  const quantities = Object.values<unknown>(q).filter(
    (value): value is Quantity => (value as Quantity).report?.daily === stem,
  );
  const limit = Number(number) * (unit === "t/ha" ? KG_PER_TONNE : 1);
  const compare = COMPARISONS[comparison];
  return { column, stem, part, quantities, unit, days, holds: (value) => compare(value, limit) };
}

/** Whether it asks about a plant that may be absent: by its stage, or by any column of a crop. */
export const isAboutPlant = ({ stem }: Condition) => /^(crop[A-Z]|grassStage$|grassLeafArea$)/.test(stem);
