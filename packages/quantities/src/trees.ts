// What plants gain from the air and from deep water, and what trees yield.

import { defineQuantity } from "@parkland/coupler";
import { dryMatter, nitrogen, PLANTS, phosphorus, TREES, water } from "./elements.ts";
import { EVAPOTRANSPIRATION } from "./totals.ts";

export const nitrogenFixation = defineQuantity({
  name: "nitrogenFixation",
  description: "Nitrogen that a plant fixes from the air",
  unit: "kg/ha/d",
  shape: "patch",
  kind: "flux",
  perMemberOf: PLANTS,
  flow: { element: nitrogen, from: "outside", to: "member" },
  report: {
    daily: "nitrogenFixation",
    yearly: { nitrogenFixation: "sum" },
    labels: { nitrogenFixation: "Nitrogen fixed" },
    byMember: true,
  },
});

const treeFlux = { shape: "field", kind: "flux", perMemberOf: TREES } as const;

export const groundwaterUptake = defineQuantity({
  ...treeFlux,
  name: "groundwaterUptake",
  description: "Transpiration",
  unit: "mm/d",
  flow: { element: water, from: "outside", to: "member" },
  report: {
    daily: "transpiration",
    yearly: { transpiration: "sum" },
    byMember: true,
    partOf: EVAPOTRANSPIRATION,
    inBudget: "groundwaterUse",
  },
});

export const fruitDryMatter = defineQuantity({
  ...treeFlux,
  name: "fruitDryMatter",
  description: "Dry matter in the fruit and pods that are gathered",
  unit: "kg/ha/d",
  flow: { ...dryMatter, from: "member", to: "outside" },
  report: {
    daily: "fruitYield",
    yearly: { fruitYield: "sum" },
    labels: { fruitYield: "Fruit and pods gathered" },
    byMember: true,
    reapedBy: "fruitYield",
  },
});

export const fruitNitrogen = defineQuantity({
  ...treeFlux,
  name: "fruitNitrogen",
  description: "Nitrogen in the fruit and pods that are gathered",
  unit: "kg/ha/d",
  flow: { element: nitrogen, from: "member", to: "outside" },
});

export const fruitPhosphorus = defineQuantity({
  ...treeFlux,
  name: "fruitPhosphorus",
  description: "Phosphorus in the fruit and pods that are gathered",
  unit: "kg/ha/d",
  flow: { element: phosphorus, from: "member", to: "outside" },
});
