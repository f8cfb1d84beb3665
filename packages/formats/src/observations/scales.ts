import type { Column } from "@parkland/coupler";
import { plainText } from "../table/text.ts";

type Range = readonly [min: number, max: number];

const BY_UNIT: Readonly<Record<string, Range>> = {
  "m³/m³": [0, 1],
  "m²/m²": [0, 30],
  "%": [0, 100],
  d: [0, 366],
};

/** What a measurement of a column can be: as its quantity declares, or else as its unit allows. */
export function rangeOf({ range, unit }: Column): Range {
  if (range) return [range[0], range[1] ?? Infinity];
  return Object.hasOwn(BY_UNIT, unit) ? BY_UNIT[unit] : [-Infinity, Infinity];
}

/** For a column's unit, the others in which people measure it. */
const FACTORS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  "kg/ha": { "t/ha": 1000, "g/m2": 10, "kg/m2": 10_000, "q/ha": 100, "qx/ha": 100, "tonnes/ha": 1000 },
  "kg/ha/d": { "g/m2/d": 10, "kg/ha": 1 },
  "m3/m3": { "%": 0.01, "vol%": 0.01, "%vol": 0.01, "cm3/cm3": 1, "-": 1 },
  "m2/m2": { "-": 1 },
  "-": { "%": 0.01, fraction: 1 },
  "%": { "g/kg": 0.1 },
  mm: { cm: 10, m: 1000 },
  "mm/d": { mm: 1 },
  m: { cm: 0.01, mm: 0.001 },
  d: { days: 1, jours: 1 },
};

/** "kg DM ha⁻¹" gives "kg/ha". */
const unitKey = (unit: string) =>
  plainText(unit)
    .replace(/\b(dm|ms)\b/g, "")
    .replace(/[ .·]+([a-z]+)\^?[-−](\d)/g, (_, name, power) => `/${name}${power === "1" ? "" : power}`)
    .replace(/[\s^]/g, "")
    .replace(/\/(day|jour|j)$/, "/d")
    .replace(/\/(yr|year|an)$/, "");

/** What turns a value in the stated unit into the column's. Undefined if that is not known. */
export function factorTo({ unit }: Column, stated = unit): number | undefined {
  const [own, other] = [unitKey(unit), unitKey(stated)];
  if (own === other) return 1;
  return Object.hasOwn(FACTORS, own) && Object.hasOwn(FACTORS[own], other) ? FACTORS[own][other] : undefined;
}
