import type { Quantity } from "@parkland/coupler";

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

/** What a component gives to the picture of a tree. */
export interface Pictured<LightMap = unknown> {
  readonly outline?: Outline;
  /** The light on the ground around one tree, between two days of the year. */
  lightMap?(
    parameters: Readonly<Record<string, unknown>>,
    crowns: Crowns,
    season: Readonly<Record<"latitude" | "start" | "end", number>>,
  ): LightMap;
}

/** Adds that to a component. */
export const pictured = <C extends object>(picture: Pictured, component: C): C => ({ ...component, ...picture });
