import { each, optional } from "@parkland/coupler";
import { byDayOfYear, extraterrestrialByDay, M2_PER_HA } from "@parkland/processes";
import * as q from "@parkland/quantities";
import { bindPar, parStep } from "../par.ts";
import { bindRainPath, rainPathStep } from "../rain-path.ts";
import { notice } from "../words/en.ts";
import { lightOnGround } from "./light-map.ts";
import { parameters } from "./parameters.ts";
import { FAR, NEAR, UNDER } from "./paths.ts";
import { AXIAL_TILT, declinationOn, diffuseBeams, diffuseShare, RADIANS_PER_DEGREE, sunBeams } from "./sky.ts";
import { Light, StandShade } from "./stand-shade.ts";

/** The sun's path is traced at this many declinations from solstice to solstice. Days between are interpolated. */
const SUN_PATHS = 5;

const OVERLAP = notice("crowns-overlap");

const steps = {
  shade: {
    reads: {
      shortwave: q.shortwave,
      leafDepths: each(q.treeLeafDepth),
      woodDepths: optional(each(q.treeWoodDepth)),
      covers: optional(each(q.crownCover)),
      densities: optional(each(q.treeDensity)),
      tops: optional(each(q.treeHeight)),
      bases: optional(each(q.crownBase)),
    },
    writes: {
      lightShares: each(q.treeLightShare),
      lightTransmission: q.lightTransmission,
      shortwaveTransmission: q.shortwaveTransmission,
      temperatureFactor: q.temperatureFactor,
      vapourPressureFactor: q.vapourPressureFactor,
      windFactor: q.windFactor,
    },
  },
  par: parStep,
  passRain: rainPathStep,
};

function create({
  ports,
  parameters: p,
  space,
  clock,
  environment,
  membersOf,
  notify,
}: q.Context<typeof parameters, Record<never, never>, typeof steps>) {
  const { leafDepths, woodDepths, covers, lightShares, lightTransmission, shortwaveTransmission } = ports;
  const { patches, areas } = space;
  const { latitude } = environment.site;
  const suns = Array.from({ length: SUN_PATHS }, (_, i) =>
    sunBeams(latitude, AXIAL_TILT * ((2 * i) / (SUN_PATHS - 1) - 1)),
  );
  const skies = [diffuseBeams(), ...suns];
  const sunPathOn = byDayOfYear((day) => ((declinationOn(day) / AXIAL_TILT + 1) / 2) * (SUN_PATHS - 1));
  const topOfAtmosphere = extraterrestrialByDay(latitude);
  const rows =
    p.arrangement === "rows" ? { spacing: p.rowSpacing, direction: p.rowDirection * RADIANS_PER_DEGREE } : undefined;
  const stands = leafDepths.map(() => new StandShade(skies, rows));
  // Patches lie in rings: first the crowns of each stand that has a patch, last the open ground.
  const owners = space.patchOwners ?? [];
  const crownPatch = Int32Array.from(membersOf(q.crownCover), (name) => (patches > 1 ? owners.indexOf(name) : -1));
  const light = new Light();
  /** What each stand would stop of the field's light if it were alone, and with the taller stands above it. */
  const alone = new Float64Array(stands.length);
  const caught = new Float64Array(stands.length);

  function findLight(): void {
    const top = topOfAtmosphere[clock.dayOfYear];
    const sunPath = sunPathOn[clock.dayOfYear];
    const before = Math.max(0, Math.min(SUN_PATHS - 2, Math.floor(sunPath)));
    light.sun = 1 + before;
    light.fromSky = diffuseShare(top > 0 ? ports.shortwave[0] / top : 0);
    light.fromNextSun = (1 - light.fromSky) * (sunPath - before);
    light.fromSun = 1 - light.fromSky - light.fromNextSun;
  }

  /** Stands are placed independently of each other, so that what they let through multiplies. */
  function castShade(tree: number): void {
    const stand = stands[tree];
    const own = crownPatch[tree];
    const fieldDepth = leafDepths[tree][0] + woodDepths[tree][0];
    alone[tree] = 0;
    stand.cover = covers[tree][0];
    if (!(fieldDepth > 0 && stand.cover > 0)) return;
    let crowns = 0;
    for (let patch = 0; patch < owners.length; patch++) crowns += areas[patch];
    stand.density = ports.densities[tree][0];
    const raised = Math.min(p.lightHeight, ports.bases[tree][0]);
    stand.base = ports.bases[tree][0] - raised;
    stand.top = ports.tops[tree][0] - raised;
    stand.reach = own < 0 ? 1 : Math.sqrt(Math.max(1, (1 - areas[patches - 1]) / crowns));
    stand.depth = (p.beamExtinctionRatio * fieldDepth) / stand.cover;
    if (stand.density === 0) stand.depth *= stand.cover;
    // The crown patch is as large as all crowns together, which is too large once they pass their neighbours' stems.
    if (rows && own >= 0 && Math.PI * M2_PER_HA < stand.cover * stand.density * rows.spacing ** 2) notify(OVERLAP);
    stand.cast(light, p.shortwaveExtinctionRatio);

    for (let patch = 0; patch < patches; patch++) {
      const under = own < 0 ? stand.cover : patch === own ? 1 : 0;
      const near = own >= 0 && patch >= owners.length && patch < patches - 1 ? areas[own] / crowns : 0;
      const far = 1 - under - near;
      const stopped = under * stand.par[UNDER] + near * stand.par[NEAR] + far * stand.par[FAR];
      alone[tree] += areas[patch] * stopped;
      lightTransmission[patch] *= 1 - stopped;
      shortwaveTransmission[patch] *=
        1 - under * stand.shortwave[UNDER] - near * stand.shortwave[NEAR] - far * stand.shortwave[FAR];
    }
  }

  /** What does not reach the ground goes to the stands, the taller first, and within each to leaves and wood by their depths. */
  function shareLight(): void {
    let stopped = 0;
    for (let patch = 0; patch < patches; patch++) stopped += areas[patch] * (1 - lightTransmission[patch]);
    let total = 0;
    for (let tree = 0; tree < stands.length; tree++) {
      caught[tree] = alone[tree];
      for (let other = 0; other < stands.length; other++) {
        const higher = ports.tops[other][0] - ports.tops[tree][0];
        if (other !== tree && higher >= 0) caught[tree] *= 1 - alone[other] * (higher > 0 ? 1 : 0.5);
      }
      total += caught[tree];
    }
    for (let tree = 0; tree < stands.length; tree++) {
      const leaves = leafDepths[tree][0];
      lightShares[tree][0] =
        caught[tree] > 0 ? (((stopped * caught[tree]) / total) * leaves) / (leaves + woodDepths[tree][0]) : 0;
    }
  }

  function shade(): void {
    findLight();
    for (let patch = 0; patch < patches; patch++) lightTransmission[patch] = shortwaveTransmission[patch] = 1;
    for (let tree = 0; tree < stands.length; tree++) castShade(tree);
    shareLight();
    for (let patch = 0; patch < patches; patch++) {
      const intensity = 1 - shortwaveTransmission[patch];
      ports.temperatureFactor[patch] = 1 - p.maxCooling * intensity;
      ports.vapourPressureFactor[patch] = 1 + p.maxHumidifying * intensity;
      ports.windFactor[patch] = 1 - p.maxShelter * intensity;
    }
  }

  return { shade, par: bindPar(ports, p), passRain: bindRainPath(ports, space) };
}

const lightMap: q.Pictured["lightMap"] = ({ arrangement, rowSpacing, rowDirection }, crowns, season) => {
  const rows = arrangement === "rows" ? { spacing: Number(rowSpacing), direction: Number(rowDirection) } : undefined;
  return lightOnGround({ ...crowns, rows }, season);
};

export const crownRays = q.defineComponent({
  id: "crown-rays",
  slot: "radiation",
  description: "Direct and diffuse light traced through ellipsoidal crowns, scattered or in rows",
  source: "Crowns after Norman and Welles (1983), the sky after Hi-sAFe, and the microclimate of Conijn (1995)",
  limits: [
    "Leaves are black and spread evenly through the crown, trunks cast no shade.",
    "Each species stands on a grid of its own, placed independently of the others.",
    "A stand without separate crowns is an even layer. Rows change the light, but not where roots or rain go.",
  ],
  parameters,
  state: {},
  conserves: [q.water],
  steps,
  create,
  lightMap,
});
