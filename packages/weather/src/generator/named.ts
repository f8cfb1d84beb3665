import type { Climate } from "./climate.ts";
import { deBilt } from "./climates/de-bilt.ts";
import { niamey } from "./climates/niamey.ts";
import { segouNormals } from "./climates/segou-normals.ts";
import { byMonth } from "./seasons.ts";

/** The climate with the same wet days, and with storms scaled to give this many mm a year. */
function withYearlyRain(climate: Climate, yearly: number): Climate {
  const totals = byMonth(climate.rain);
  const factor = yearly / totals.reduce((sum, total) => sum + total);
  return { ...climate, rain: totals.map((total) => factor * total) };
}

const segou: Climate = { ...segouNormals, spread: niamey.spread };

export const namedClimates: Readonly<Record<string, { readonly description: string; readonly climate: Climate }>> = {
  segou: { description: "normals of Ségou, Mali (724 mm), with the spread of Niamey", climate: segou },
  niamey: { description: "fitted to Niamey, Niger, 1951-1980, with an estimated wind", climate: niamey },
  niono: {
    description: "Ségou with its rain scaled to 600 mm; no record of Niono went into it",
    climate: withYearlyRain(segou, 600),
  },
  "de-bilt": { description: "fitted to De Bilt, the Netherlands, 1980-2019", climate: deBilt },
  "de-bilt-700": {
    description: "De Bilt with its rain scaled to the 700 mm of Brolsma et al. (2010)",
    climate: withYearlyRain(deBilt, 700),
  },
};
