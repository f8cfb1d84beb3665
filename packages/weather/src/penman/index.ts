import { defineComponent } from "@parkland/quantities";
import { bindSubareaDemand, subareaParameters, subareaStep } from "./subareas.ts";

export const penman = defineComponent({
  id: "penman",
  slot: "evaporation",
  description: "Penman's demand from radiation, temperature, humidity and wind, in each patch's microclimate",
  source: "Conijn (1995), 3.3.1.2 and 3.3.2, with the constants of SUCROS2 (van Laar et al. 1997)",
  parameters: subareaParameters,
  state: {},
  steps: { demand: subareaStep },
  create: (context) => ({ demand: bindSubareaDemand(context) }),
});
