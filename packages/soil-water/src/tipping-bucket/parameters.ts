import { parameter } from "@parkland/coupler";
import { layerThickness } from "../layers.ts";
import { stormRunoffParameters } from "../storm-runoff.ts";

const infiltrationRate = { unit: "mm/d", range: [0, 1000], from: "printed" } as const;

export const parameters = {
  layerThickness,
  initialWetness: parameter.choice({
    value: "listed",
    options: ["listed", "air-dry", "wilting-point", "field-capacity"],
    from: "setting",
    description: "The water content at the start: as in initialMoisture, or at one of the soil's limits",
  }),
  initialMoisture: parameter.list({
    value: [0.017, 0.017, 0.017, 0.021, 0.021, 0.064, 0.064, 0.1, 0.14, 0.17],
    unit: "m³/m³",
    range: [0, 1],
    symbol: "WCLQTM",
    from: "printed",
    description: "Water content of each layer at the start",
  }),
  initialDryDays: parameter.number({
    value: 100,
    unit: "d",
    range: [0, 1000],
    symbol: "DSLR",
    from: "printed",
    description: "Days since the last rain, at the start",
  }),
  evaporationExtinction: parameter.number({
    value: 20,
    unit: "1/m",
    range: [0, 100],
    symbol: "EES",
    from: "printed",
    description: "How quickly a layer's share of the evaporation falls with depth",
  }),
  evaporation: parameter.choice({
    value: "share-of-demand",
    options: ["share-of-demand", "rain-first"],
    from: "setting",
    description: "How the soil evaporates",
    note: "share-of-demand: a share that falls as the surface dries (Conijn 1995). rain-first: a shower evaporates before it soaks in, and dryingRate limits dry days (van Keulen et al. 1986)",
  }),
  dryingRate: parameter.number({
    value: 3.3,
    unit: "mm/√d",
    range: [0, 20],
    symbol: "EVAPC",
    from: "printed",
    description: "With rain-first: evaporation since the last wetting, per square root of time",
    note: "van Keulen et al. (1986)",
  }),
  surfaceFlow: parameter.choice({
    value: "runoff",
    options: ["runoff", "storm-runoff", "run-on", "none"],
    symbol: "RONOFF",
    from: "estimated",
    description: "Whether the field loses or receives water over the surface",
    note: "runoff is what exceeds the infiltration capacity; storm-runoff is a share that rises with the size of the storm",
  }),
  ...stormRunoffParameters,
  bareInfiltration: parameter.number({
    ...infiltrationRate,
    value: 30,
    symbol: "INFMXB",
    description: "Most water that enters bare soil in a day",
  }),
  coveredInfiltration: parameter.number({
    ...infiltrationRate,
    value: 50,
    symbol: "INFMXC",
    description: "Most water that enters the soil under a full sward in a day",
  }),
  fullSwardLeafArea: parameter.number({
    value: 5,
    unit: "m²/m²",
    range: [0.1, 20],
    symbol: "L_r",
    from: "printed",
    description: "Leaf area index of grass at which infiltration is highest",
  }),
  surroundingInfiltration: parameter.number({
    ...infiltrationRate,
    value: 20,
    symbol: "INFMXS",
    description: "Most water that enters the surrounding land in a day; the rest runs on",
  }),
  catchmentRatio: parameter.number({
    value: 2,
    unit: "-",
    range: [0, 100],
    symbol: "RSAF",
    from: "printed",
    description: "Area that sheds run-on, relative to the field",
  }),
  stemFlowSpread: parameter.number({
    value: 0.1,
    unit: "-",
    range: [0.001, 1],
    symbol: "STFINF",
    from: "estimated",
    description: "Share of the ground under a crown into which stem flow soaks",
    note: "0.02 to 1 changes results by 5% at most",
  }),
};
