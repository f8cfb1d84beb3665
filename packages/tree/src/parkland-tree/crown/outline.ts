import { M2_PER_HA } from "@parkland/processes";
import * as q from "@parkland/quantities";

/** One tree's shape, with the patches as rings around its stem. */
export const outline: q.Outline = {
  reads: [q.treeDensity, q.treeHeight, q.crownBase, q.treeLeafDepth, q.treeWoodDepth],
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
