import { parameter } from "@parkland/coupler";
import { DRY_SPECIES } from "./provenance.ts";

export const stressParameters = {
  stomataShutAt: parameter.number({
    value: -4.5,
    unit: "MPa",
    range: [-20, -0.001],
    symbol: "ψ_0",
    from: "printed",
    description: "Leaf water potential at which the stomata are shut",
    note: DRY_SPECIES,
  }),
  stomataNarrowAt: parameter.number({
    value: -0.05,
    unit: "MPa",
    range: [-20, -0.001],
    symbol: "ψ_1",
    from: "printed",
    description: "Leaf water potential at which the stomata begin to close",
    note: DRY_SPECIES,
  }),
  assimilationStopsAt: parameter.number({
    value: -4.5,
    unit: "MPa",
    range: [-20, -0.001],
    symbol: "ψ_An,0",
    from: "printed",
    description: "Leaf water potential at which assimilation stops",
    note: DRY_SPECIES,
  }),
  assimilationFallsAt: parameter.number({
    value: -0.5,
    unit: "MPa",
    range: [-20, -0.001],
    symbol: "ψ_An,1",
    from: "printed",
    description: "Leaf water potential at which assimilation begins to fall",
    note: DRY_SPECIES,
  }),
  uptakeFallsAtAir: parameter.number({
    value: 0.1,
    unit: "m³/m³",
    range: [0, 0.5],
    symbol: "Ox_0",
    from: "printed",
    description: "Air content of the soil below which roots lack oxygen",
    note: DRY_SPECIES,
  }),
  uptakeStopsAtAir: parameter.number({
    value: 0.05,
    unit: "m³/m³",
    range: [0, 0.5],
    symbol: "Ox_1",
    from: "printed",
    description: "Air content of the soil at which roots take up no water",
    note: DRY_SPECIES,
  }),
};
