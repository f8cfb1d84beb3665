import { parameter } from "@parkland/coupler";
import { defineComponent } from "@parkland/quantities";
import { bindOpenWaterDemand, openWaterParameters, openWaterStep } from "./open-water.ts";
import { bindSubareaDemand, subareaParameters, subareaStep } from "./subareas.ts";

export const penman = defineComponent({
  id: "penman",
  slot: "evaporation",
  description: "Penman's demand from the weather, in each patch's microclimate or for open water",
  source:
    "Conijn (1995), 3.3.1.2 and 3.3.2, with the constants of SUCROS2 (van Laar et al. 1997); open water after Brolsma et al. (2010)",
  parameters: {
    method: parameter.choice({
      value: "subareas",
      options: ["subareas", "open-water"],
      from: "setting",
      description: "Demand of grass and soil in each patch, or that of open water, which needs no humidity or wind",
    }),
    ...subareaParameters,
    ...openWaterParameters,
  },
  state: {},
  steps: {
    demand: { ...subareaStep, when: ({ method }: { method: string }) => method === "subareas" },
    openWater: { ...openWaterStep, when: ({ method }: { method: string }) => method === "open-water" },
  },
  create: (context) => ({ demand: bindSubareaDemand(context), openWater: bindOpenWaterDemand(context) }),
});
