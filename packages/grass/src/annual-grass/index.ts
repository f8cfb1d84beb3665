import { Table } from "@parkland/numerics";
import { Roots, soilByLayer } from "@parkland/processes";
import { defineComponent, strawState } from "@parkland/quantities";
import { reportForageQuality } from "../forage.ts";
import { bindOfftake } from "../offtake.ts";
import { bindWatch } from "../watch.ts";
import { notice, say } from "../words/en.ts";
import { checkSetup } from "./checks.ts";
import {
  DONE,
  GROWING,
  type GrassContext,
  LEAF,
  RIPE,
  ROOT,
  SEED,
  STEM,
  Sward,
  state,
  steps,
  WAITING,
} from "./declaration.ts";
import { bindDevelopment } from "./development.ts";
import { bindGrowth } from "./growth.ts";
import { bindLifeCycle } from "./life-cycle.ts";
import { bindNitrogen } from "./nitrogen.ts";
import { parameters } from "./parameters.ts";
import { bindProduction } from "./production.ts";
import { bindRooting } from "./rooting.ts";
import { bindSenescence } from "./senescence.ts";

const shootOf = (organs: Float64Array, first: number) =>
  organs[first + LEAF] + organs[first + STEM] + organs[first + SEED];

function create(context: GrassContext) {
  checkSetup(context);
  const { ports, parameters, space, linked, notify } = context;
  const { mass, nitrogen, leafArea, deadLeafArea, phase, stage } = context.state;
  const { finalStage, exportShare, interceptionCapacity } = parameters;
  const { patches, areas } = space;
  const nitrogenLimits = linked.nitrogenUptake;
  const soil = soilByLayer(context.environment.site, space);
  const swards = Array.from(
    { length: patches },
    (_, patch) => new Sward(patch, new Roots(parameters, ports, soil, space)),
  );
  const leafExtinction = new Table(parameters.leafExtinction);
  const temperatureEffect = new Table(parameters.vegetativeTemperatureEffect);
  const lifeCycle = bindLifeCycle(context, soil);
  const rooting = bindRooting(context, soil);
  const findProduction = bindProduction(context);
  const findDevelopment = bindDevelopment(context);
  const findDeath = bindSenescence(context);
  const growth = bindGrowth(context);
  const nutrition = bindNitrogen(context);
  const offtake = bindOfftake(context, {
    mass: (patch) => shootOf(mass, swards[patch].first),
    nitrogen: (patch) => shootOf(nitrogen, swards[patch].first),
  });

  const watch = bindWatch(context, {
    firstShoots: (parameters.seedlingLeaf + parameters.seedlingStem) * parameters.plantDensity,
    shoot: ports.shoot,
    lives: (patch) => swards[patch].isGrowing,
    offtake: (patch) => offtake.lost[patch],
    water: (patch) => ports.waterStress[patch],
    nitrogen: (patch) => ports.nitrogenStress[patch],
    light: (patch) => 1 - (ports.shortwave[0] * ports.lightTransmission[patch]) / parameters.referenceRadiation,
    cold: (patch) => 1 - temperatureEffect.at(swards[patch].temperature),
    neverStarted: say("reason.no-rain", { rain: lifeCycle.germinatingRain }),
  });

  function publish(): void {
    for (let patch = 0; patch < patches; patch++) {
      const sward = swards[patch];
      const stands = phase[patch] === GROWING && areas[patch] > 0;
      sward.isGrowing = stands && stage[patch] < finalStage && mass[sward.first + LEAF] > 0;
      ports.stage[patch] = stands ? stage[patch] : RIPE;
      if (!stands) continue;
      sward.extinction = leafExtinction.at(leafArea[patch]);
      ports.leafArea[patch] = leafArea[patch];
      ports.leafDepth[patch] = sward.extinction * leafArea[patch];
      ports.totalDepth[patch] = sward.extinction * (leafArea[patch] + deadLeafArea[patch]);
      ports.interceptionClaim[patch] = interceptionCapacity * (leafArea[patch] + deadLeafArea[patch]);
      ports.standingShoot[patch] = shootOf(mass, sward.first);
    }
  }

  function claimWater(): void {
    for (let patch = 0; patch < patches; patch++) {
      const sward = swards[patch];
      if (!sward.isGrowing) continue;
      findProduction(sward);
      rooting.spread(sward);
      sward.roots.claimWater(ports.waterDemand[patch], ports.groundDemand[patch]);
    }
  }

  function claimNitrogen(): void {
    for (let patch = 0; patch < patches; patch++) {
      const sward = swards[patch];
      if (!sward.isGrowing) continue;
      const demand = ports.waterDemand[patch];
      const nitrogenRatio = sward.potentialProduction > 0 ? sward.wateredProduction / sward.potentialProduction : 1;
      sward.transpirationRatio = demand > 0 ? Math.min(1, sward.roots.total(ports.waterUptake) / demand) : 1;
      sward.productionRatio = nitrogenRatio * sward.transpirationRatio;
      ports.waterStress[patch] = 1 - sward.transpirationRatio;
      ports.nitrogenStress[patch] = 1 - nitrogenRatio;
      findDevelopment(sward);
      findDeath(sward);
      growth.partition(sward);
      nutrition.findDemand(sward);
      if (nitrogenLimits) sward.roots.claimNitrogen(sward.budget.soilDemand());
    }
  }

  function takeOff({ patch, first }: Sward): void {
    const left = offtake.take(patch, shootOf(mass, first), shootOf(nitrogen, first));
    if (left === 1) return;
    for (let organ = LEAF; organ < ROOT; organ++) {
      mass[first + organ] *= left;
      nitrogen[first + organ] *= offtake.nitrogenLeft[patch];
    }
    leafArea[patch] *= left;
    deadLeafArea[patch] *= left;
  }

  function growOneDay(sward: Sward): void {
    const uptake = nitrogenLimits ? sward.roots.total(ports.nitrogenUptake) : sward.budget.soilDemand();
    if (!nitrogenLimits) ports.nitrogenSupplement[sward.patch] = uptake;
    nutrition.integrate(sward, uptake);
    growth.integrate(sward);
    rooting.deepen(sward);
    takeOff(sward);
    if (sward.death[LEAF] < 1 || stage[sward.patch] >= finalStage) return;
    notify(notice(lifeCycle.isFalseStart() ? "false-start" : "grass-died-of-drought"));
    lifeCycle.clear(sward, 0);
    phase[sward.patch] = WAITING;
  }

  function grow(): void {
    let anyStands = false;
    for (let patch = 0; patch < patches; patch++) {
      const sward = swards[patch];
      if (areas[patch] === 0) continue;
      if (sward.isGrowing) growOneDay(sward);
      else if (phase[patch] === GROWING) {
        takeOff(sward);
        lifeCycle.clear(sward, exportShare);
        // A sward that was cut to the ground before it ripened has failed, and may be followed by another.
        phase[patch] = stage[patch] >= finalStage ? DONE : WAITING;
      } else {
        // Grass that a moving boundary has brought to a patch where none lives.
        if (mass[sward.first + ROOT] + shootOf(mass, sward.first) > 0) lifeCycle.clear(sward, 0);
        lifeCycle.awaitRain(sward);
      }
      if (phase[patch] !== GROWING) continue;
      anyStands = true;
      ports.shoot[patch] = shootOf(mass, sward.first);
      ports.shootNitrogen[patch] = shootOf(nitrogen, sward.first);
      ports.root[patch] = mass[sward.first + ROOT];
    }
    offtake.standStraw();
    if (anyStands) reportForageQuality(ports, space);
    lifeCycle.checkWindow();
    watch();
  }

  return { publish, claimWater, claimNitrogen, grow, ...offtake.steps };
}

export const annualGrass = defineComponent({
  id: "annual-grass",
  slot: "grass",
  spinUp: () => ({ carriesOver: Object.keys(strawState) }),
  description: "An annual grass that emerges after rain and grows on absorbed light, water and nitrogen",
  source: "Conijn (1995), 3.2 to 3.8",
  limits: [
    "Yield under nitrogen limitation hangs on optimumNitrogenShare, which is an estimate.",
    "Its dates and its response to day length and latitude are those of the Sahel, unless site.calendar is from-rain.",
    "It raises one sward in each rainy season, and so one a year where it rains all year.",
  ],
  parameters,
  state,
  steps,
  outputsStartAtZero: true,
  create,
});
