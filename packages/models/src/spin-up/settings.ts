import { parameter, resolveParameters, SettingError, schemaError, type ValuesOf } from "@parkland/coupler";
import * as z from "zod";
import { say } from "../words/en.ts";

const OPTIONAL_SLOTS = ["management", "herd", "tree"] as const;
type OptionalSlot = (typeof OPTIONAL_SLOTS)[number];

export const spinUpParameters = {
  years: parameter.integer({
    value: 0,
    unit: "yr",
    range: [0, 1000],
    from: "setting",
    description: "Years simulated before the run, to bring the soil's water and organic matter near balance",
    note: "20 to 30 suffice, since the slow pools jump ahead",
  }),
  without: parameter.custom<readonly OptionalSlot[]>({
    value: [],
    schema: () => {
      const error = schemaError(say("must-be-slots", { slots: OPTIONAL_SLOTS }));
      const list = z.array(z.enum(OPTIONAL_SLOTS, { error }), { error });
      return z.preprocess((given) => (typeof given === "string" ? [given] : given), list);
    },
    from: "setting",
    description: "What the field lacks until the run's first day",
  }),
  practices: parameter.choice({
    value: "usual",
    options: ["usual", "own"],
    from: "setting",
    description:
      "How a field without management was farmed until the run: as the model does it, or as the scenario does",
    note: "usual starts all treatments from one soil. It concerns the crop, its sowing, and what is gathered of straw, fruit and wood",
  }),
  treeAge: parameter.integer({
    value: 40,
    unit: "yr",
    range: [0, 10_000],
    from: "estimated",
    description: "Years for which the trees have stood at their present size, and enriched the soil beneath them",
  }),
  carbon: parameter.choice({
    value: "keep-own",
    options: ["keep-own", "keep", "balance"],
    from: "setting",
    description: "Whether the field keeps the soil carbon that it was given; keep-own does so if you gave it yourself",
  }),
};

export type SpinUpSettings = ValuesOf<typeof spinUpParameters>;

/** Whether the years of a spin-up are farmed as the scenario says, and not as the model does it. */
export const takesInPractices = ({ practices, without }: SpinUpSettings): boolean =>
  practices === "own" || !without.includes("management");

/** A scenario may give just the years. */
export function asSpinUpSettings(given: unknown): object {
  if (typeof given === "number") return { years: given };
  if (given === undefined) return {};
  if (typeof given === "object" && given !== null && !Array.isArray(given)) return given;
  throw new SettingError(["spinUp"], say("must-be-spin-up"));
}

/** The scenario's settings over the model's. Undefined where neither has any. */
export function resolveSpinUp(given: unknown, usual?: Partial<SpinUpSettings>): SpinUpSettings | undefined {
  if (given === undefined && usual === undefined) return undefined;
  const own = asSpinUpSettings(given);
  if (!("years" in own) && usual?.years === undefined)
    throw new SettingError(
      ["spinUp", "years"],
      say("spin-up-years-missing", {}, { "spinUp.years": 30 }, { "spinUp.years": 0 }),
    );
  return resolveParameters(spinUpParameters, { ...usual, ...own }, ["spinUp"]);
}
