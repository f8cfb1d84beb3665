import { type Notice, parameter, type Space } from "@parkland/coupler";
import { availableWaterAbove, type SoilProfile } from "@parkland/processes";
import { notice } from "./words/en.ts";

interface Environment {
  readonly site: SoilProfile;
}

export const layerThickness = parameter.list({
  value: [0.05, 0.05, 0.2, 0.2, 0.5, 0.5, 0.5, 2, 2, 2],
  unit: "m",
  range: [0.001, 20],
  symbol: "TKL",
  from: "printed",
  description: "Thickness of each layer, from the top",
  note: "Conijn (1995)",
});

/** m. No layer is cut thinner than this: the one above takes the sliver. */
const THINNEST = 0.001;
/** mm in the top metre. Half of what a Sahelian dune sand holds. */
const LEAST_CREDIBLE_WATER = 40;
/** m. Most roots of grasses and crops lie above it. */
const ROOT_ZONE = 1;

/** The layers that lie above the site's rock, the last of them cut to end on it. */
export function aboveRock(thickness: readonly number[], { site: { depthToRock = Infinity } }: Environment): number[] {
  const kept: number[] = [];
  let top = 0;
  for (const metres of thickness) {
    if (top + metres > depthToRock - THINNEST) return [...kept, Number((depthToRock - top).toFixed(9))];
    kept.push(metres);
    top += metres;
  }
  return kept;
}

export function endsOnRock({ layers, depth }: Space, { site: { depthToRock = Infinity } }: Environment): boolean {
  return depth[layers] >= depthToRock;
}

interface Layered {
  readonly space: Space;
  readonly environment: Environment;
  notify(notice: Notice): void;
}

/** Says if the layers go deeper than the horizons that were described. */
export function noteExtension({ space, environment: { site }, notify }: Layered, setting = "layerThickness"): void {
  const [described, simulated] = [site.soil[site.soil.length - 1].bottom, space.depth[space.layers]];
  if (described >= simulated) return;
  const level = described < ROOT_ZONE && site.depthToRock === undefined ? "caution" : "note";
  notify({ ...notice("soil-extended", { described, simulated, setting }), level });
}

/** For a component that lets plants draw only on the water between wilting point and field capacity. */
export function checkProfile(context: Layered): void {
  noteExtension(context);
  const water = availableWaterAbove({ soil: context.environment.site.soil }, ROOT_ZONE);
  if (water < LEAST_CREDIBLE_WATER)
    context.notify(notice("soil-holds-little-water", { water }, { "site.soil": "sahel-sand" }));
}
