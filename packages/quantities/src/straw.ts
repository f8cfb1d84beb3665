// The straw of the field's grass or crop. Its processes are `Straw` in `@parkland/processes`.
import { defineQuantity, optional } from "@parkland/coupler";
import { dryMatter, nitrogen, phosphorus } from "./elements.ts";
import { feedReads } from "./feed.ts";
import { fireShare } from "./management.ts";
import { rain } from "./weather.ts";

export const standingStraw = defineQuantity({
  name: "standingStraw",
  description: "Dead shoots that stand in the morning",
  unit: "kg/ha",
  shape: "patch",
  kind: "state",
  report: {
    daily: "standingStraw",
    yearly: { peakStandingStraw: "max" },
    labels: { standingStraw: "Standing straw", peakStandingStraw: "Most standing straw" },
    amongFields: { daily: 30 },
  },
});

const standingStrawNitrogen = defineQuantity({
  name: "standingStrawNitrogen",
  description: "Nitrogen in the dead shoots that stand in the morning",
  unit: "kg/ha",
  shape: "patch",
  kind: "state",
  report: { daily: "standingStrawNitrogen", labels: { standingStrawNitrogen: "Nitrogen in standing straw" } },
});

export const strawHarvestShare = defineQuantity({
  name: "strawHarvestShare",
  description: "Share of the standing straw that is grazed or cut by events",
  unit: "1/d",
  shape: "patch",
  kind: "flux",
});

export const trampledShare = defineQuantity({
  name: "trampledShare",
  description: "Share of the standing straw that a herd treads down",
  unit: "1/d",
  shape: "patch",
  kind: "flux",
});

const when = (parameters: { readonly standingStraw: boolean }) => parameters.standingStraw;
const stock = { shape: "patch", unit: "kg/ha", when } as const;

export const strawState = {
  straw: { ...stock, description: "Standing straw", stock: dryMatter },
  strawNitrogen: { ...stock, description: "Nitrogen in the straw", stock: { element: nitrogen } },
  strawMassDays: { ...stock, description: "The straw times its mean age", unit: "kg·d/ha" },
} as const;

/** With `strawState`, for a plant that tracks phosphorus. */
export const strawPhosphorusState = {
  strawPhosphorus: { ...stock, description: "Phosphorus in the straw", stock: { element: phosphorus } },
} as const;

/** Among the plant's first steps, as `publishStraw`. */
export const strawStep = {
  when,
  writes: { standingStraw, standingStrawNitrogen },
};

/** For the step in which a plant calls `Straw.passDay`. */
export const strawReads = {
  ...feedReads,
  rainOnStraw: optional(rain),
  strawHarvestShare: optional(strawHarvestShare),
  trampledShare: optional(trampledShare),
  fireShare: optional(fireShare),
};
