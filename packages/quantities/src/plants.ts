// What plants gain and shed, and the state in which they end the day.
import { defineQuantity } from "@parkland/coupler";
import { CHARTS } from "./charts.ts";
import { dryMatter, nitrogen, PLANTS, phosphorus, potassium, TREES } from "./elements.ts";

export const LITTER_CLASSES = ["leaf", "wood", "fineRoot", "woodyRoot"] as const;

/** Places in a patch's row of litter. All soft shoots, fruits and seeds count as leaf. */
export const LITTER = { leaf: 0, wood: 1, fineRoot: 2, woodyRoot: 3 } as const;

const ofTrees = { label: "Trees", colour: "vermilion", parts: "instead" } as const;
const grassStress = { ...CHARTS.stress, label: "Grass" } as const;

export const production = defineQuantity({
  name: "production",
  description: "Net dry matter production",
  unit: "kg/ha/d",
  shape: "patch",
  kind: "flux",
  perMemberOf: PLANTS,
  flow: { ...dryMatter, from: "outside", to: "member" },
  report: {
    daily: "production",
    yearly: { production: "sum" },
    byMember: true,
    labels: { production: "Production" },
    headline: { rank: 110, role: "budget" },
    charts: [
      {
        title: "Production",
        about: "Dry matter grown, above and below ground",
        place: 50,
        yearly: "production",
        label: "All plants",
        colour: "green",
        parts: "instead",
      },
    ],
  },
});

export const plantRespiration = defineQuantity({
  name: "plantRespiration",
  description: "Dry matter that a plant loses to the air, beyond what net production allows for",
  unit: "kg/ha/d",
  shape: "patch",
  kind: "flux",
  perMemberOf: PLANTS,
  flow: { ...dryMatter, from: "member", to: "outside" },
});

export const seedlingDryMatter = defineQuantity({
  name: "seedlingDryMatter",
  description: "Dry matter in new seedlings",
  unit: "kg/ha/d",
  shape: "patch",
  kind: "flux",
  perMemberOf: PLANTS,
  flow: { ...dryMatter, from: "outside", to: "member" },
});

export const seedlingNitrogen = defineQuantity({
  name: "seedlingNitrogen",
  description: "Nitrogen in new seedlings",
  unit: "kg/ha/d",
  shape: "patch",
  kind: "flux",
  perMemberOf: PLANTS,
  flow: { element: nitrogen, from: "outside", to: "member" },
});

export const seedlingPhosphorus = defineQuantity({
  name: "seedlingPhosphorus",
  description: "Phosphorus in new seedlings",
  unit: "kg/ha/d",
  shape: "patch",
  kind: "flux",
  perMemberOf: PLANTS,
  flow: { element: phosphorus, from: "outside", to: "member" },
});

export const seedlingPotassium = defineQuantity({
  name: "seedlingPotassium",
  description: "Potassium in new seedlings",
  unit: "kg/ha/d",
  shape: "patch",
  kind: "flux",
  perMemberOf: PLANTS,
  flow: { element: potassium, from: "outside", to: "member" },
});

export const litterDryMatter = defineQuantity({
  name: "litterDryMatter",
  description: "Dry matter in fresh litter",
  unit: "kg/ha/d",
  shape: "patch",
  kind: "flux",
  classes: LITTER_CLASSES,
  perMemberOf: PLANTS,
  flow: { ...dryMatter, from: "member", to: "soil-nutrients" },
});

export const litterNitrogen = defineQuantity({
  name: "litterNitrogen",
  description: "Nitrogen in fresh litter",
  unit: "kg/ha/d",
  shape: "patch",
  kind: "flux",
  classes: LITTER_CLASSES,
  perMemberOf: PLANTS,
  flow: { element: nitrogen, from: "member", to: "soil-nutrients" },
});

export const litterPhosphorus = defineQuantity({
  name: "litterPhosphorus",
  description: "Phosphorus in fresh litter",
  unit: "kg/ha/d",
  shape: "patch",
  kind: "flux",
  classes: LITTER_CLASSES,
  perMemberOf: PLANTS,
  flow: { element: phosphorus, from: "member", to: "soil-nutrients" },
});

export const litterPotassium = defineQuantity({
  name: "litterPotassium",
  description: "Potassium in fresh litter",
  unit: "kg/ha/d",
  shape: "patch",
  kind: "flux",
  classes: LITTER_CLASSES,
  perMemberOf: PLANTS,
  flow: { element: potassium, from: "member", to: "soil-nutrients" },
});

export const grassShoot = defineQuantity({
  name: "grassShoot",
  description: "Living grass shoots",
  unit: "kg/ha",
  shape: "patch",
  kind: "state",
  report: {
    daily: "grassShoot",
    yearly: { grassPeakShoot: "max" },
    byPatch: true,
    labels: { grassShoot: "Grass shoots", grassPeakShoot: "Peak grass" },
    amongFields: { daily: 20 },
    headline: {
      rank: 30,
      role: "yield",
      answer: { rank: 30, says: "The grass peaks at {amount} kg/ha" },
      aroundTree: "Peak grass, yearly mean (kg/ha)",
    },
    charts: [
      {
        title: "Grass at its peak",
        about: "Dry matter of the living shoots",
        place: 10,
        yearly: "grassPeakShoot",
        colour: "green",
        parts: "beside",
      },
      { ...CHARTS.grass, label: "Shoots", colour: "green" },
      { title: "Grass under trees and in the open", about: "Living shoots", place: 120, parts: "only" },
    ],
  },
});

export const grassShootNitrogen = defineQuantity({
  name: "grassShootNitrogen",
  description: "Nitrogen in living grass shoots",
  unit: "kg/ha",
  shape: "patch",
  kind: "state",
  report: {
    daily: "grassShootNitrogen",
    yearly: { grassPeakShootNitrogen: { atPeakOf: "grassPeakShoot" } },
    labels: { grassShootNitrogen: "Nitrogen in grass shoots", grassPeakShootNitrogen: "Nitrogen in peak grass" },
  },
});

export const grassRoot = defineQuantity({
  name: "grassRoot",
  description: "Living grass roots",
  unit: "kg/ha",
  shape: "patch",
  kind: "state",
  report: {
    daily: "grassRoot",
    yearly: { grassRoot: "end" },
    labels: { grassRoot: "Grass roots" },
    charts: [{ ...CHARTS.grass, label: "Roots", colour: "orange", rank: 1 }],
  },
});

export const treeWood = defineQuantity({
  name: "treeWood",
  description: "Woody dry matter of the trees",
  unit: "kg/ha",
  shape: "field",
  kind: "state",
  perMemberOf: TREES,
  report: {
    daily: "treeWood",
    yearly: { treeWood: "end" },
    byMember: true,
    labels: { treeWood: "Tree wood" },
    headline: {
      rank: 40,
      role: "by-product",
      answer: {
        rank: 40,
        says: "The trees hold {last} t/ha of wood at the end{years, plural, one {} other {, against {first} after the first year}}.",
        per: 1000,
      },
    },
    charts: [
      {
        ...ofTrees,
        title: "Tree wood",
        about: "Dry matter at the end of the year",
        place: 20,
        yearly: "treeWood",
        parts: "beside",
      },
      { ...ofTrees, title: "Tree wood", about: "Dry matter", place: 30, zero: false },
    ],
  },
});

export const treeLeaves = defineQuantity({
  name: "treeLeaves",
  description: "Leaves of the trees",
  unit: "kg/ha",
  shape: "field",
  kind: "state",
  perMemberOf: TREES,
  report: {
    daily: "treeLeaves",
    yearly: { treePeakLeaves: "max" },
    byMember: true,
    labels: { treeLeaves: "Tree leaves", treePeakLeaves: "Peak tree leaves" },
    charts: [{ ...ofTrees, title: "Tree leaves", about: "Dry matter", place: 40 }],
  },
});

export const treeLeafArea = defineQuantity({
  name: "treeLeafArea",
  description: "Leaf area of the trees per unit area of field",
  unit: "m²/m²",
  shape: "field",
  kind: "state",
  perMemberOf: TREES,
  report: {
    daily: "treeLeafArea",
    byMember: true,
    labels: { treeLeafArea: "Tree leaf area" },
    charts: [{ ...CHARTS.leafArea, ...ofTrees, rank: 2 }],
  },
});

export const grassWaterStress = defineQuantity({
  name: "grassWaterStress",
  description: "Share of the grass's water demand that was not met",
  unit: "-",
  shape: "patch",
  kind: "state",
  report: {
    daily: "grassWaterStress",
    range: [0, 1],
    labels: { grassWaterStress: "Grass water stress" },
    charts: [{ ...grassStress, aspect: "water", colour: "sky", rank: 1 }],
  },
});

export const grassNitrogenStress = defineQuantity({
  name: "grassNitrogenStress",
  description: "Share of the grass's growth lost to a lack of nitrogen",
  unit: "-",
  shape: "patch",
  kind: "state",
  report: {
    daily: "grassNitrogenStress",
    range: [0, 1],
    labels: { grassNitrogenStress: "Grass nitrogen stress" },
    charts: [{ ...grassStress, aspect: "nitrogen", colour: "green", rank: 2 }],
  },
});

export const treeWaterStress = defineQuantity({
  name: "treeWaterStress",
  description: "Share of the trees' water demand that was not met",
  unit: "-",
  shape: "field",
  kind: "state",
  perMemberOf: TREES,
  report: {
    daily: "treeWaterStress",
    range: [0, 1],
    byMember: true,
    labels: { treeWaterStress: "Tree water stress" },
    charts: [{ ...CHARTS.stress, ...ofTrees, aspect: "water", rank: 6 }],
  },
});
