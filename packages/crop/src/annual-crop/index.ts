import { NOT_YET } from "@parkland/numerics";
import { byDayOfYear, dayLength, Feed, nextStressDays, Straw, soilByLayer } from "@parkland/processes";
import { defineComponent, RIPE } from "@parkland/quantities";
import { type CropContext, state, steps } from "./declaration.ts";
import { BARE, endsPhase, FILLING, HEADING, JUVENILE, MATURE, SOWN, SUN_AT_DAWN, stageOf } from "./development.ts";
import { nutrientFactor } from "./growth.ts";
import { bindHarvest } from "./harvest.ts";
import { parameters } from "./parameters/index.ts";
import { bindSetbacks, LONGEST_SEASON } from "./setbacks.ts";
import { bindSowing } from "./sowing.ts";
import { Stand } from "./stand.ts";
import { rotationOf, type Traits, traitsOf, unusedSettings } from "./traits.ts";
import { sowingWindows } from "./windows.ts";
import { bindYears } from "./years.ts";

/** The stages between which heat, drought and shade lower the share of grain that sets. */
const FLOWERING = { from: 0.8, to: 1.2 };
/** Below this share of their water demand, seedlings gather days of stress. */
const SEEDLING_THIRST = 0.5;
/** A day counts as limited when growth falls below this share. */
const LIMITED = 0.9;

function create(context: CropContext) {
  const { ports, state, space, clock, period, environment } = context;
  const { phase, phaseSum, rotationPlace, daysSinceSowing, daysSinceGermination, floweringDays, stressDays } = state;
  const { floweringTemperature, floweringWater, floweringLight, limitedDays } = state;
  const { patches, areas } = space;
  const rotation = rotationOf(context.parameters).map(traitsOf);
  const soil = soilByLayer(environment.site, space);
  const stands = Array.from({ length: patches }, (_, patch) => new Stand(context, patch, soil, rotation));
  const dayLengths = byDayOfYear((day) => dayLength(environment.site.latitude, day, SUN_AT_DAWN));
  const setbacks = bindSetbacks(context);
  const windows = sowingWindows(context.parameters, environment.site.seasons);
  const years = bindYears(context, windows);
  const sowing = bindSowing(context, soil, windows, (setback) => {
    setbacks.note(setback);
    years.noteLoss();
  });
  const harvest = bindHarvest(context, stands, setbacks.note);
  const feed = new Feed(ports, space);
  const straw = new Straw(context, feed);
  const limitedToday = [ports.waterLimitedDays, ports.nitrogenLimitedDays, ports.phosphorusLimitedDays];
  const today = { stage: NOT_YET, thermalTime: NOT_YET };

  const unused = unusedSettings(context.parameters);
  if (unused) context.notify(unused);

  function publish(): void {
    const crop = rotation[rotationPlace[0]];
    today.stage = phase[0] > SOWN ? stageOf(crop, phase[0], phaseSum[0]) : RIPE;
    for (let patch = 0; patch < patches; patch++) ports.stage[patch] = today.stage;
    if (phase[0] === BARE) return;
    ports.daysAfterSowing[0] = ++daysSinceSowing[0];
    for (let patch = 0; patch < patches; patch++) {
      ports.leafArea[patch] = state.leafArea[patch];
      ports.totalDepth[patch] = ports.leafDepth[patch] = crop.extinction * state.leafArea[patch];
      ports.interceptionClaim[patch] = crop.interceptionCapacity * state.leafArea[patch];
    }
  }

  function claimWater(): void {
    if (phase[0] <= SOWN) return;
    for (let patch = 0; patch < patches; patch++)
      if (areas[patch] > 0) stands[patch].claimWater(rotation[rotationPlace[0]]);
  }

  function claimNutrients(): void {
    if (phase[0] === BARE) return;
    const crop = rotation[rotationPlace[0]];
    let cooling = 0;
    for (let patch = 0; patch < patches; patch++) cooling += areas[patch] * ports.temperatureFactor[patch];
    today.thermalTime = crop.thermalTime.at(((ports.minTemperature[0] + ports.maxTemperature[0]) / 2) * cooling);
    if (phase[0] === SOWN) return;
    const isFlowering = phase[0] >= HEADING && today.stage >= FLOWERING.from && today.stage < FLOWERING.to;
    if (isFlowering) floweringDays[0]++;
    for (let patch = 0; patch < patches; patch++) {
      if (areas[patch] === 0) continue;
      const stand = stands[patch];
      const { growth } = stand;
      growth.stage = today.stage;
      growth.thermalTime = today.thermalTime;
      stand.meetDay(crop);
      if (isFlowering) {
        floweringTemperature[patch] += (growth.temperature - floweringTemperature[patch]) / floweringDays[0];
        floweringWater[patch] += (growth.water - floweringWater[patch]) / floweringDays[0];
        floweringLight[patch] += (growth.par - floweringLight[patch]) / floweringDays[0];
      }
      growth.grainSet =
        floweringDays[0] > 0
          ? crop.grainSetInHeat.at(floweringTemperature[patch]) *
            crop.grainSetInDrought.at(floweringWater[patch]) *
            crop.grainSetInShade.at(floweringLight[patch])
          : 1;
      growth.findRates(crop);
      stand.claimNutrients(crop);
    }
  }

  function growStands(crop: Traits): void {
    let met = 0;
    for (let patch = 0; patch < patches; patch++) {
      if (areas[patch] === 0) continue;
      const { growth, nitrogen, phosphorus } = stands[patch];
      stands[patch].grow(crop);
      met += areas[patch] * growth.water;
      const fed = nutrientFactor(growth.nutrition);
      if (Math.min(growth.water, fed) >= LIMITED) continue;
      const limit = growth.water < fed ? 0 : nitrogen.index < phosphorus.index ? 1 : 2;
      limitedToday[limit][0] += areas[patch];
      limitedDays[limit] += areas[patch];
    }
    stressDays[0] = nextStressDays(stressDays[0], met, SEEDLING_THIRST);
  }

  function develop(crop: Traits): void {
    phaseSum[0] += today.thermalTime;
    if (!endsPhase(crop, phase[0], phaseSum[0], dayLengths[clock.dayOfYear])) return;
    phase[0]++;
    phaseSum[0] = 0;
    if (phase[0] === JUVENILE) for (let patch = 0; patch < patches; patch++) stands[patch].emerge(crop);
    if (phase[0] === FILLING) state.floweredOn[0] = clock.dayOfYear;
  }

  function grow(): void {
    years.openDay();
    if (phase[0] > BARE && daysSinceGermination[0] > 0) {
      const crop = rotation[rotationPlace[0]];
      if (phase[0] > SOWN) growStands(crop);
      if (daysSinceGermination[0]++ <= crop.seedlingDays && stressDays[0] >= crop.lethalDrought) {
        for (let patch = 0; patch < patches; patch++) stands[patch].clear(0);
        sowing.loseSeedlings();
      } else {
        develop(crop);
        if (phase[0] === MATURE || daysSinceSowing[0] >= LONGEST_SEASON) {
          harvest(crop);
          years.noteHarvest();
        }
      }
    }
    sowing.passDay();
    years.closeDay();
    if (straw.stands) for (let patch = 0; patch < patches; patch++) if (areas[patch] > 0) straw.passDay(patch);
    if (clock.day === period.last) setbacks.judgeRun(phase[0] > BARE);
  }

  return {
    publish,
    publishStraw: () => straw.publish(),
    offerFeed() {
      for (let patch = 0; patch < patches; patch++) straw.offer(patch);
    },
    claimWater,
    claimNutrients,
    grow,
    deliverFeed: () => feed.deliver(),
    reportRotation() {
      if (ports.harvests[0] > 0) ports.rotationYear[0] = rotationPlace[0] + 1;
    },
  };
}

export const annualCrop = defineComponent({
  id: "annual-crop",
  slot: "crop",
  description:
    "Millet, sorghum, cowpea or groundnut, sown on the rains and limited by light, water, nitrogen and phosphorus",
  source:
    "Parkland's own assembly: sowing and development after SARRA-H (CIRAD), growth after LINTUL-3 (Shibu et al. 2010) with WOFOST's tables, roots after Conijn (1995)",
  limits: [
    "No weeds, pests, Striga, birds, sand blasting, waterlogging or potassium shortage, and one plant density.",
    "Millet is calibrated to typical yields near Niamey. The other species are generic, and only brought near national means.",
    "The whole field is sown, flowers and is harvested on the same days. Fire and animals take only its stubble.",
  ],
  parameters,
  state,
  steps,
  outputsStartAtZero: true,
  create,
});
