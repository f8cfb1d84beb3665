import { parameter, schemaError, suggestion } from "@parkland/coupler";
import { ESTIMABLE, MEASUREMENTS, ROW_LABELS } from "@parkland/quantities";
import * as z from "zod";
import { changeParameters } from "../changes.ts";
import { say } from "../words/en.ts";

const rule = (...said: Parameters<typeof say>) => schemaError(say(...said));
/** A station or a column may be known by a number. */
const name = (error: string) => z.union([z.string(), z.number()], { error });

/** Settings by name, where a misspelt name is answered with the nearest known one. */
function byName<T>(keys: readonly string[], value: z.ZodType<T>, example: string) {
  return z.record(z.string(), value, { error: rule("must-be-settings", { example }) }).superRefine((given, context) => {
    const unknown = Object.keys(given).find((key) => !keys.includes(key));
    if (unknown === undefined) return;
    const problem = say("unknown-setting", { name: unknown, suggestion: suggestion(unknown, keys) });
    context.addIssue({ code: "custom", message: schemaError(problem, false) });
  });
}

/** All but `repeat` and the changes of climate say how the files are read, which happens before the run. */
export const recordsParameters = {
  files: parameter.custom<string | readonly string[]>({
    value: [],
    from: "setting",
    description: "Weather files or folders, relative to the scenario file",
    schema: () => z.union([z.string(), z.array(z.string())], { error: rule("must-be-paths") }),
  }),
  station: parameter.custom<string | number>({
    value: "",
    from: "setting",
    description: "The station to use, where the files hold several",
    schema: () => name(rule("must-be-station")),
  }),
  sheet: parameter.custom<string | number>({
    value: "",
    from: "setting",
    description: "The sheet to use, where a workbook holds several with weather",
    schema: () => name(rule("must-be-sheet")),
  }),
  columns: parameter.custom<Readonly<Record<string, string | number | readonly (string | number)[]>>>({
    value: {},
    from: "setting",
    description:
      "The heading or number of the column for a variable, such as {rain: Pluie}; a list fills one from the next; none ignores it",
    schema: () => {
      const error = rule("must-be-columns");
      return byName(
        [...MEASUREMENTS, ...ROW_LABELS],
        z.union([name(error), z.array(name(error)).min(1, error)], { error }),
        "rain: Pluie",
      );
    },
  }),
  units: parameter.custom<Readonly<Record<string, string>>>({
    value: {},
    from: "setting",
    description: "The unit of a variable in the files, such as {wind: km/h}",
    schema: () => byName(MEASUREMENTS, z.string({ error: rule("must-be-unit") }), "wind: km/h"),
  }),
  amounts: parameter.custom<Readonly<Record<string, "step" | "hour" | "running">>>({
    value: {},
    from: "setting",
    description:
      "What a value of rain, radiation or sunshine covers, such as {rain: running}: its own step, one hour, or a running total",
    schema: () =>
      byName(
        ["rain", "radiation", "sunshine"],
        z.enum(["step", "hour", "running"], { error: rule("must-be-span") }),
        "rain: running",
      ),
  }),
  dateOrder: parameter.choice({
    value: "auto",
    options: ["auto", "dmy", "mdy", "ymd"],
    from: "setting",
    description: "The order of day, month and year, where the dates do not show it",
  }),
  century: parameter.choice({
    value: "auto",
    options: ["auto", 1800, 1900, 2000],
    from: "setting",
    description: "The century in which records with two-digit years begin",
  }),
  decimalMark: parameter.choice({
    value: "auto",
    options: ["auto", "point", "comma"],
    from: "setting",
    description: "The decimal mark, where numbers such as 1,234 do not show it",
  }),
  missing: parameter.custom<string | number | readonly (string | number)[]>({
    value: [],
    from: "setting",
    description: "Codes for a missing value, besides blanks, NA, -99 and the like",
    schema: () => {
      const error = rule("must-be-codes");
      return z.union([name(error), z.array(name(error))], { error });
    },
  }),
  windHeight: parameter.custom<number | "auto">({
    value: "auto",
    unit: "m",
    from: "setting",
    description: "Height at which wind was measured; auto takes it from the file, or else 2 m",
    schema: () => {
      const error = rule("must-be-height");
      return z.union([z.literal("auto"), z.number().min(0.5, error).max(100, error)], { error });
    },
  }),
  angstrom: parameter.custom<readonly [number, number] | "auto">({
    value: "auto",
    from: "setting",
    description:
      "Ångström's [a, b] for radiation from sunshine; auto takes them from the file, or else FAO-56's 0.25 and 0.5",
    schema: () => {
      const error = rule("must-be-shares");
      const share = z.number().min(0, error);
      return z.union([z.literal("auto"), z.tuple([share, share]).refine(([a, b]) => a + b <= 1, error)], { error });
    },
  }),
  estimate: parameter.custom<boolean | (typeof ESTIMABLE)[number] | readonly (typeof ESTIMABLE)[number][]>({
    value: false,
    from: "setting",
    description:
      "Variables to estimate after FAO-56 if the files lack them: radiation, vapourPressure, wind, or true for all",
    schema: () =>
      z.union([z.boolean(), z.literal(ESTIMABLE), z.array(z.literal(ESTIMABLE))], {
        error: rule("must-be-estimable", { variables: ESTIMABLE }),
      }),
  }),
  fillGaps: parameter.switch({
    value: false,
    from: "setting",
    description: "Fill in missing days, missing values and impossible values",
  }),
  repeat: parameter.switch({
    value: false,
    from: "setting",
    description: "Go round the whole years of the records again where the run lies outside them",
  }),
  ...changeParameters,
};
