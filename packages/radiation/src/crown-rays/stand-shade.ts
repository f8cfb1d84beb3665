import { clamp, NOT_YET } from "@parkland/numerics";
import { M2_PER_HA } from "@parkland/processes";
import { closedCanopyPaths, FAR, findStopped, LENGTHS, type Paths, tracePaths, ZONES } from "./paths.ts";
import { sidesOf } from "./plot.ts";
import type { Beam } from "./sky.ts";

/** Below this cover trees stand alone, and their shade is that of this plot spread more thinly. */
const LEAST_COVER = 0.004;
/** Limits on the crown's proportions and on the plot's, which keep a trace short. */
const [FLATTEST, TALLEST, HIGHEST_BASE, MOST_OBLONG] = [0.05, 20, 100, 400];

/**
 * A geometry is rounded to these steps of its logarithm, and traced when first met. Light therefore depends on today's
 * trees alone, and not on when rays were last traced.
 */
const STEP = { cover: 0.15, shape: 0.04, reach: 0.05, aspect: 0.05 };
const [COVER, HALF_DEPTH, BASE, REACH, ASPECT] = [0, 1, 2, 3, 4];
const MOST_KEPT = 500;

/** Today's light: the sky (0) and the sun at two neighbouring declinations, each with its share. */
export class Light {
  sun = 1;
  fromSky = NOT_YET;
  fromSun = NOT_YET;
  fromNextSun = NOT_YET;
}

/** The shade of one stand's crowns, as if it were alone in the field. */
export class StandShade {
  /** Today's stand. Sizes are in m, `reach` (of the NEAR zone) in crown radii, and `depth` is per unit of crown area. */
  cover = NOT_YET;
  density = NOT_YET;
  top = NOT_YET;
  base = NOT_YET;
  reach = NOT_YET;
  depth = NOT_YET;
  /** By zone, the share of the PAR and of the short-wave radiation that is stopped. */
  readonly par = new Float64Array(ZONES);
  readonly shortwave = new Float64Array(ZONES);

  private readonly skies: readonly Beam[][];
  private readonly rows: { readonly spacing: number; readonly direction: number } | undefined;
  private readonly traced = new Map<string, Paths>();
  private readonly steps = new Float64Array(5).fill(Number.NaN);
  private readonly stoppedPar = new Float64Array(LENGTHS.length);
  private readonly stoppedShortwave = new Float64Array(LENGTHS.length);
  private readonly closed: Paths;
  private paths: Paths;
  private tracedCover = NOT_YET;
  private hasMoved = false;

  constructor(skies: readonly Beam[][], rows: StandShade["rows"]) {
    this.skies = skies;
    this.rows = rows;
    this.closed = closedCanopyPaths(skies);
    this.paths = this.closed;
  }

  cast(light: Light, shortwaveRatio: number): void {
    const { par, shortwave, stoppedPar, stoppedShortwave } = this;
    const isClosed = this.cover >= 1 || this.density === 0;
    if (!isClosed) this.followCrowns();
    const paths = isClosed ? this.closed : this.paths;
    findStopped(stoppedPar, this.depth);
    findStopped(stoppedShortwave, this.depth * shortwaveRatio);
    const count = LENGTHS.length;
    const perSky = ZONES * count;
    const { fromSky, fromSun, fromNextSun } = light;
    for (let zone = 0; zone < ZONES; zone++) {
      const sky = zone * count;
      const sun = light.sun * perSky + sky;
      let ofPar = 0;
      let ofShortwave = 0;
      for (let i = 0; i < count; i++) {
        const share = fromSky * paths[sky + i] + fromSun * paths[sun + i] + fromNextSun * paths[sun + perSky + i];
        ofPar += share * stoppedPar[i];
        ofShortwave += share * stoppedShortwave[i];
      }
      par[zone] = ofPar;
      shortwave[zone] = ofShortwave;
    }
    if (isClosed) return;
    // Far from the stems, shade is in proportion to the cover. That makes good most of its rounding.
    par[FAR] = Math.min(1, (par[FAR] * this.cover) / this.tracedCover);
    shortwave[FAR] = Math.min(1, (shortwave[FAR] * this.cover) / this.tracedCover);
  }

  private followCrowns(): void {
    const { steps, rows } = this;
    const area = M2_PER_HA / this.density;
    const radius = Math.sqrt((this.cover * area) / Math.PI);
    const halfDepth = this.top > this.base ? (this.top - this.base) / 2 / radius : 1;
    this.hasMoved = false;
    this.round(COVER, Math.max(LEAST_COVER, this.cover), STEP.cover);
    this.round(HALF_DEPTH, clamp(halfDepth, FLATTEST, TALLEST), STEP.shape);
    this.round(BASE, 1 + Math.min(HIGHEST_BASE, this.base / radius), STEP.shape);
    this.round(REACH, this.reach, STEP.reach);
    this.round(ASPECT, rows ? clamp(rows.spacing ** 2 / area, 1 / MOST_OBLONG, MOST_OBLONG) : 1, STEP.aspect);
    if (!this.hasMoved) return;

    const key = steps.join();
    this.tracedCover = Math.exp(steps[COVER] * STEP.cover);
    this.paths = this.traced.get(key) ?? this.trace();
    if (this.traced.size >= MOST_KEPT) this.traced.clear();
    this.traced.set(key, this.paths);
  }

  private round(which: number, value: number, step: number): void {
    const rounded = Math.round(Math.log(value) / step);
    if (rounded !== this.steps[which]) this.hasMoved = true;
    this.steps[which] = rounded;
  }

  private trace(): Paths {
    const { steps, tracedCover: cover } = this;
    const geometry = {
      ...sidesOf(cover, Math.exp(steps[ASPECT] * STEP.aspect)),
      direction: this.rows?.direction ?? 0,
      halfDepth: Math.exp(steps[HALF_DEPTH] * STEP.shape),
      base: Math.exp(steps[BASE] * STEP.shape) - 1,
    };
    return tracePaths(geometry, [cover, cover * Math.exp(2 * steps[REACH] * STEP.reach)], this.skies);
  }
}
