import type { Quantity } from "@parkland/coupler";
import { M2_PER_HA } from "@parkland/processes";
import { crownBase, treeDensity, treeHeight, treeLeafDepth, treeWoodDepth } from "./canopy.ts";

/** Trees per ha, the share of the field under them, their heights in m, and their optical depth over the field. */
type Crowns = Readonly<Record<"density" | "cover" | "height" | "crownBase" | "depth", number>>;

/** How a component that owns a patch is drawn as one tree. */
export interface Outline {
  readonly reads: readonly Quantity[];
  /**
   * Takes a season's means of `reads` and of the patches' areas. The first patches belong to the `stands`, one each.
   * Rings go from the stem outward, and reach in m. Undefined where there is no tree to draw.
   */
  draw(
    means: readonly number[],
    areas: readonly number[],
    own: number,
    stands: number,
  ): (Crowns & { readonly rings: readonly { readonly patch: number; readonly reach: number }[] }) | undefined;
}

/** That of a component which declares none: one tree's shape, with the patches as rings around its stem. */
export const usualOutline: Outline = {
  reads: [treeDensity, treeHeight, crownBase, treeLeafDepth, treeWoodDepth],
  draw([density, height, crownBase, leaves, wood], areas, own, stands) {
    const cover = areas[own];
    if (!(density > 0 && cover > 0 && height > crownBase)) return undefined;
    // Several stands share the outer rings in proportion to their crowns.
    const share = cover / areas.slice(0, stands).reduce((sum, area) => sum + area, 0);
    let within = 0;
    const rings = areas.flatMap((area, patch) => {
      if ((patch < stands && patch !== own) || !(area > 0)) return [];
      within += patch === own ? cover : share * area;
      return { patch, reach: Math.sqrt((within * M2_PER_HA) / density / Math.PI) };
    });
    return { density, cover, height, crownBase, depth: leaves + wood, rings };
  },
};

/** What a component gives to the picture of a tree. */
export interface Pictured {
  readonly outline?: Outline;
  /** The light on the ground around one tree, between two days of the year: a `GroundLight` of `radiation`. */
  lightMap?(
    parameters: Readonly<Record<string, unknown>>,
    crowns: Crowns,
    season: Readonly<Record<"latitude" | "start" | "end", number>>,
  ): unknown;
}
