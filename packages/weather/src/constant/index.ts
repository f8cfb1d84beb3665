import { parameter } from "@parkland/coupler";
import { defineComponent } from "@parkland/quantities";
import { bindPartition, partitionStep } from "../partition.ts";

export const constant = defineComponent({
  id: "constant",
  slot: "evaporation",
  description: "The same evaporative demand on every day",
  source: "WNDYNAM (CABO, about 1991), 3.1.4",
  parameters: {
    demand: parameter.number({
      value: 3,
      unit: "mm/d",
      range: [0, 20],
      symbol: "ETMAX",
      from: "printed",
      description: "Potential evapotranspiration",
    }),
  },
  state: {},
  steps: { demand: partitionStep },
  create({ ports, parameters, space }) {
    const partition = bindPartition(ports, space);
    ports.openDemand[0] = parameters.demand;
    return { demand: partition };
  },
});
