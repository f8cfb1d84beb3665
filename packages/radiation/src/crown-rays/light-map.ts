import { InputError } from "@parkland/coupler";
import { sumOf } from "@parkland/numerics";
import { daysFrom, extraterrestrialRadiation, M2_PER_HA } from "@parkland/processes";
import { say } from "../words/en.ts";
import { parameters } from "./parameters.ts";
import { Plot, sidesOf } from "./plot.ts";
import { type Beam, declinationOn, diffuseBeams, RADIANS_PER_DEGREE, sunBeams } from "./sky.ts";

/** A stand as its quantities describe it. */
export interface LitStand {
  /** Trees per ha. */
  readonly density: number;
  /** Share of the field under crowns. */
  readonly cover: number;
  /** m. */
  readonly height: number;
  readonly crownBase: number;
  /** `treeLeafDepth` plus `treeWoodDepth`, as a mean over the season. */
  readonly depth: number;
  /** Their spacing in m, and their bearing in degrees. Left out for scattered trees. */
  readonly rows?: { readonly spacing: number; readonly direction: number };
}

/** A plot with one stem in its middle, which tiles the field. */
export interface GroundLight {
  /** m across the rows and along them. */
  readonly width: number;
  readonly length: number;
  /** m. */
  readonly crownRadius: number;
  /** Bearing of the length, in degrees. At 0, columns run from west to east and rows from south to north. */
  readonly direction: number;
  readonly columns: number;
  readonly rows: number;
  /** Share of the open field's PAR, at `light[row * columns + column]`. */
  readonly light: Float64Array;
}

const DAYS_SAMPLED = 6;
const POINTS = { perRadius: 8, most: 40_000 };

/** The light on the ground around one tree, over the days of the year from `start` to `end`, which may span New Year. */
export function lightOnGround(
  stand: LitStand,
  season: { readonly latitude: number; readonly start: number; readonly end: number; readonly diffuseShare?: number },
): GroundLight {
  const { density, cover, height, crownBase, rows } = stand;
  const { latitude, start, end, diffuseShare = 0.45 } = season;
  if (!(density > 0 && cover > 0 && height > crownBase && crownBase >= 0)) throw new InputError(say("map-needs-trees"));
  const area = M2_PER_HA / density;
  const crownRadius = Math.sqrt((cover * area) / Math.PI);
  const sides = sidesOf(cover, rows ? rows.spacing ** 2 / area : 1);
  const direction = rows?.direction ?? 0;
  const plot = new Plot(
    {
      ...sides,
      direction: direction * RADIANS_PER_DEGREE,
      halfDepth: (height - crownBase) / 2 / crownRadius,
      base: crownBase / crownRadius,
    },
    Math.min(POINTS.perRadius, Math.sqrt(POINTS.most / (sides.width * sides.length))),
  );

  const span = daysFrom(start, end);
  const days = Array.from({ length: DAYS_SAMPLED }, (_, i) => start + (span * (i + 0.5)) / DAYS_SAMPLED);
  const brightness = days.map((day) => extraterrestrialRadiation(latitude, day) + Number.EPSILON);
  const total = sumOf(brightness);
  const light = new Float64Array(plot.path.length).fill(1);
  const depth = (parameters.beamExtinctionRatio.value * stand.depth) / cover;
  const shine = (beams: readonly Beam[], share: number) => {
    for (const beam of beams) {
      plot.trace(beam);
      for (const point of plot.shaded.subarray(0, plot.shadedCount))
        light[point] -= share * beam.weight * (1 - Math.exp(-depth * plot.path[point]));
    }
  };
  shine(diffuseBeams(9, 24), diffuseShare);
  for (const [i, day] of days.entries())
    shine(sunBeams(latitude, declinationOn(day), 24), ((1 - diffuseShare) * brightness[i]) / total);
  const [width, length] = [sides.width * crownRadius, sides.length * crownRadius];
  return { width, length, crownRadius, direction, columns: plot.columns, rows: plot.rows, light };
}
