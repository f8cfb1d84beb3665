// The plants' morning shape, and what the radiation slot makes of it: where light and rain end up.

import { defineQuantity } from "@parkland/coupler";
import { CHARTS } from "./charts.ts";
import { TREES, water } from "./elements.ts";
import { EVAPOTRANSPIRATION } from "./totals.ts";

/** Per unit area of field. Within the crowns it is this divided by `crownCover`. */
export const treeLeafDepth = defineQuantity({
  name: "treeLeafDepth",
  description: "Leaf area index of a tree stand times its extinction coefficient",
  unit: "-",
  shape: "field",
  kind: "state",
  perMemberOf: TREES,
});

export const treeWoodDepth = defineQuantity({
  name: "treeWoodDepth",
  description: "Branch area index of a tree stand times its extinction coefficient",
  unit: "-",
  shape: "field",
  kind: "state",
  perMemberOf: TREES,
});

/** A stand with separate crowns stands in the first patch. */
export const crownCover = defineQuantity({
  name: "crownCover",
  description: "Share of the field under crowns",
  unit: "-",
  shape: "field",
  kind: "state",
  perMemberOf: TREES,
  otherwise: 1,
});

export const solitaryCover = defineQuantity({
  name: "solitaryCover",
  description: "Crown cover up to which trees of this size do not shade one another",
  unit: "-",
  shape: "field",
  kind: "state",
  perMemberOf: TREES,
});

export const treeDensity = defineQuantity({
  name: "treeDensity",
  description: "Number of trees",
  unit: "1/ha",
  shape: "field",
  kind: "state",
  perMemberOf: TREES,
});

export const treeHeight = defineQuantity({
  name: "treeHeight",
  description: "Height of the top of the crowns",
  unit: "m",
  shape: "field",
  kind: "state",
  perMemberOf: TREES,
});

export const crownBase = defineQuantity({
  name: "crownBase",
  description: "Height of the underside of the crowns",
  unit: "m",
  shape: "field",
  kind: "state",
  perMemberOf: TREES,
});

export const grassLeafArea = defineQuantity({
  name: "grassLeafArea",
  description: "Living leaf area index of the grass",
  unit: "m²/m²",
  shape: "patch",
  kind: "state",
  report: {
    daily: "grassLeafArea",
    yearly: { grassPeakLeafArea: "max" },
    labels: { grassLeafArea: "Grass leaf area", grassPeakLeafArea: "Peak grass leaf area" },
    charts: [{ ...CHARTS.leafArea, label: "Grass", colour: "green" }],
  },
});

export const grassLeafDepth = defineQuantity({
  name: "grassLeafDepth",
  description: "Living leaf area index of the grass times its extinction coefficient",
  unit: "-",
  shape: "patch",
  kind: "state",
});

export const grassTotalDepth = defineQuantity({
  name: "grassTotalDepth",
  description: "Living and dead leaf area index of the grass times its extinction coefficient",
  unit: "-",
  shape: "patch",
  kind: "state",
});

/** Before reflection is taken off. */
export const treeLightShare = defineQuantity({
  name: "treeLightShare",
  description: "Share of the open-field light that a stand's leaves intercept",
  unit: "-",
  shape: "field",
  kind: "state",
  perMemberOf: TREES,
});

export const lightTransmission = defineQuantity({
  name: "lightTransmission",
  description: "Share of the open-field PAR that reaches the grass",
  unit: "-",
  shape: "patch",
  kind: "state",
  otherwise: 1,
  report: {
    daily: "lightTransmission",
    range: [0, 1],
    byPatch: true,
    labels: { lightTransmission: "Light under the trees" },
    charts: [
      {
        title: "Light under trees and in the open",
        about: "Share of the light that passes the trees",
        place: 130,
        parts: "only",
      },
    ],
  },
});

export const shortwaveTransmission = defineQuantity({
  name: "shortwaveTransmission",
  description: "Share of the open-field short-wave radiation that reaches the grass",
  unit: "-",
  shape: "patch",
  kind: "state",
  otherwise: 1,
});

export const absorbablePar = defineQuantity({
  name: "absorbablePar",
  description: "Photosynthetically active radiation in the open, less what leaves reflect",
  unit: "MJ/m²/d",
  shape: "field",
  kind: "flux",
});

export const temperatureFactor = defineQuantity({
  name: "temperatureFactor",
  description: "Air temperature in °C at the grass, relative to the open field",
  unit: "-",
  shape: "patch",
  kind: "state",
  otherwise: 1,
});

export const vapourPressureFactor = defineQuantity({
  name: "vapourPressureFactor",
  description: "Vapour pressure at the grass, relative to the open field",
  unit: "-",
  shape: "patch",
  kind: "state",
  otherwise: 1,
});

export const windFactor = defineQuantity({
  name: "windFactor",
  description: "Wind speed at the grass, relative to the open field",
  unit: "-",
  shape: "patch",
  kind: "state",
  otherwise: 1,
});

export const crownInterceptionClaim = defineQuantity({
  name: "crownInterceptionClaim",
  description: "Rain that a stand's crowns would hold and evaporate",
  unit: "mm/d",
  shape: "patch",
  kind: "flux",
  perMemberOf: TREES,
});

export const stemFlowClaim = defineQuantity({
  name: "stemFlowClaim",
  description: "Rain that a stand would lead down its stems",
  unit: "mm/d",
  shape: "patch",
  kind: "flux",
  perMemberOf: TREES,
});

export const grassInterceptionClaim = defineQuantity({
  name: "grassInterceptionClaim",
  description: "The most rain that the grass can hold and evaporate today",
  unit: "mm/d",
  shape: "patch",
  kind: "flux",
});

export const crownInterception = defineQuantity({
  name: "crownInterception",
  description: "Rain evaporated from leaves and branches",
  unit: "mm/d",
  shape: "patch",
  kind: "flux",
  perMemberOf: TREES,
  flow: { element: water, from: "radiation", to: "outside" },
  report: {
    daily: "interception",
    yearly: { interception: "sum" },
    labels: { interception: "Interception" },
    partOf: EVAPOTRANSPIRATION,
  },
});

export const grassInterception = defineQuantity({
  name: "grassInterception",
  description: "Rain evaporated from leaves and branches",
  unit: "mm/d",
  shape: "patch",
  kind: "flux",
  flow: { element: water, from: "radiation", to: "outside" },
  report: {
    daily: "interception",
    yearly: { interception: "sum" },
    labels: { interception: "Interception" },
    partOf: EVAPOTRANSPIRATION,
  },
});

export const throughfall = defineQuantity({
  name: "throughfall",
  description: "Rain that reaches the ground between the stems",
  unit: "mm/d",
  shape: "patch",
  kind: "flux",
  flow: { element: water, from: "radiation", to: "soil-water" },
});

export const stemFlow = defineQuantity({
  name: "stemFlow",
  description: "Rain that reaches the ground along the stems",
  unit: "mm/d",
  shape: "patch",
  kind: "flux",
  flow: { element: water, from: "radiation", to: "soil-water" },
  report: { daily: "stemFlow", yearly: { stemFlow: "sum" }, labels: { stemFlow: "Stem flow" } },
});
