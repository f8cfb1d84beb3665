// Checks a user's own horizons, and derives what they leave out.
import { parseSetting, refuseUnknownKeys, SettingError } from "@parkland/coupler";
import { type Horizon, horizonFromTexture, type Pedotransfer } from "@parkland/processes";
import * as z from "zod";
import { isMapping } from "../scenario.ts";

const WATER_CONTENTS = ["airDry", "wiltingPoint", "fieldCapacity", "saturation"] as const;
/** g/cm³. */
const PARTICLE_DENSITY = 2.65;
/** m³/m³. By this much a measured saturation may exceed the pores that the density leaves. */
const PORE_TOLERANCE = 0.1;
/** m. A first horizon this thick, with more below it, was meant in cm. */
const THICKEST_TOPSOIL = 5;

function horizonSchema() {
  const between = (min: number, max: number, unit: string) => {
    const error = `must be a number above ${min} and up to ${max} (${unit})`;
    return z.number({ error }).gt(min, error).max(max, error);
  };
  const from = (min: number, max: number, unit: string) => {
    const error = `must be a number from ${min} to ${max} (${unit})`;
    return z.number({ error }).min(min, error).max(max, error).optional();
  };
  const content = between(0, 1, "m³/m³");
  const error = 'must be settings written as "key: value"';
  const vanGenuchten = z.strictObject({
    residual: content,
    alpha: between(0, 100, "1/m"),
    n: between(1, 10, "-"),
    conductivity: between(0, 1e5, "mm/d"),
  });
  return z.object(
    {
      bottom: between(0, 100, "m, not cm"),
      sand: from(0, 100, "% by mass; divide g/kg by 10"),
      clay: from(0, 100, "% by mass; divide g/kg by 10"),
      organicCarbon: from(0, 20, "% by mass; divide g/kg by 10"),
      bulkDensity: from(0.5, 2.1, "g/cm³"),
      pH: from(3, 11, "in water"),
      cec: from(0, 100, "cmol/kg"),
      stones: from(0, 95, "% by volume"),
      airDry: content.optional(),
      wiltingPoint: content.optional(),
      fieldCapacity: content.optional(),
      saturation: content.optional(),
      vanGenuchten: vanGenuchten.optional(),
    },
    { error },
  );
}

type Given = z.infer<ReturnType<typeof horizonSchema>>;
type Refuse = (key: string, problem: string) => never;

function checkTexture({ sand, clay }: Given, refuse: Refuse): void {
  if (sand === undefined || clay === undefined) return;
  if (sand + clay > 100 + 1e-9)
    refuse("clay", `(${clay}) and sand (${sand}) add up to over 100%. Silt is what they leave; check both.`);
  if (sand + clay <= 1) {
    const [s, c] = [sand, clay].map((share) => Number((100 * share).toPrecision(6)));
    refuse("sand", `(${sand}) and clay (${clay}) look like fractions. Give them in %: sand ${s} and clay ${c}.`);
  }
}

/** Water contents that are given hold as they are, stones and all. Those left out follow from the texture. */
function withWaterContents(given: Given, method: Pedotransfer, refuse: Refuse): Horizon {
  const { bottom, sand, clay, airDry, wiltingPoint, fieldCapacity, saturation, organicCarbon } = given;
  const isMeasured = wiltingPoint !== undefined && fieldCapacity !== undefined;
  if (isMeasured && saturation !== undefined) {
    const bulkDensity = given.bulkDensity ?? PARTICLE_DENSITY * (1 - saturation);
    const density = organicCarbon === undefined ? {} : { bulkDensity };
    return { ...given, ...density, airDry: airDry ?? wiltingPoint / 3, wiltingPoint, fieldCapacity, saturation };
  }
  if (sand === undefined || clay === undefined) {
    const wanted = (sand ?? clay) === undefined ? WATER_CONTENTS.slice(1) : (["sand", "clay"] as const);
    const missing = wanted.find((key) => given[key] === undefined) ?? "sand";
    return refuse(missing, "is missing. Give sand and clay, or wiltingPoint, fieldCapacity and saturation.");
  }
  const derived = horizonFromTexture({ ...given, bottom, sand, clay }, method);
  const driest = wiltingPoint === undefined ? {} : { airDry: wiltingPoint / 3 };
  return { ...derived, ...driest, ...given };
}

/** Doubts about a saturation that was given, and that the pores cannot hold. */
export function poreDoubts(own: readonly Partial<Horizon>[], horizons: readonly Horizon[]): string[] {
  const poresOf = (i: number) => 1 - (horizons[i].bulkDensity ?? 0) / PARTICLE_DENSITY;
  const i = own.findIndex(({ saturation = 0 }, at) => saturation > poresOf(at) + PORE_TOLERANCE);
  if (i < 0) return [];
  return [
    `saturation is ${own[i].saturation} in horizon ${i + 1}, whose density leaves only ${poresOf(i).toFixed(2)} for pores. It is a water content, not base saturation: correct it, or leave it out.`,
  ];
}

export function parseHorizons(entries: readonly unknown[], method: Pedotransfer): Horizon[] {
  const schema = horizonSchema();
  const horizons: Horizon[] = [];
  for (const [i, entry] of entries.entries()) {
    const path = ["site", "soil", i];
    const refuse: Refuse = (key, problem) => {
      throw new SettingError([...path, ...key.split(".")], problem);
    };
    if (isMapping(entry)) refuseUnknownKeys(entry, Object.keys(schema.shape), path);
    const parsed = parseSetting(schema, entry, path);
    const given = Object.fromEntries(Object.entries(parsed).filter(([, value]) => value !== undefined)) as Given;
    const above = horizons.at(-1);
    if (above && given.bottom <= above.bottom)
      refuse("bottom", `must lie below the horizon above, at ${above.bottom} m. List the horizons from the top down.`);
    // Released scenarios, which give water contents alone, get a caution from the run instead.
    const isAnalysed = (given.sand ?? given.organicCarbon) !== undefined;
    if (!above && isAnalysed && given.bottom >= THICKEST_TOPSOIL && (entries.length > 1 || given.bottom > 10))
      refuse(
        "bottom",
        `is ${given.bottom} m. Depths are in metres: for ${given.bottom} cm write ${given.bottom / 100}.`,
      );
    if (above && above.organicCarbon === undefined && given.organicCarbon !== undefined)
      refuse("organicCarbon", "is given here but not for the horizon above. Give it from the top down.");
    checkTexture(given, refuse);
    const horizon = withWaterContents(given, method, refuse);
    for (const [j, wetter] of WATER_CONTENTS.entries()) {
      const drier = WATER_CONTENTS[j - 1];
      if (drier && horizon[wetter] <= horizon[drier])
        refuse(wetter, `must exceed ${drier} (${Number(horizon[drier].toPrecision(6))}).`);
    }
    if (horizon.vanGenuchten && horizon.vanGenuchten.residual > horizon.airDry)
      refuse("vanGenuchten.residual", `must not exceed airDry (${horizon.airDry}).`);
    horizons.push(horizon);
  }
  return horizons;
}
