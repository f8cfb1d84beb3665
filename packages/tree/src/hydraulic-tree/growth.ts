import { M2_PER_HA } from "@parkland/processes";
import { LITTER_CLASSES } from "@parkland/quantities";
import { notice } from "../words/en.ts";
import { LEAVES, STORE, type TreeContext, WOOD, YEAR } from "./declaration.ts";
import { dayOfDisaster } from "./mortality.ts";
import type { Traits } from "./parameters/index.ts";
import { maintenanceRespiration, netGain } from "./respiration.ts";
import type { RootSystem } from "./roots.ts";
import { runningMean } from "./running-mean.ts";
import type { Stand } from "./stand.ts";

/** kg/m². From seedlings, starving is how a site sorts its species. A grown stand is expected to last. */
const GROWN_STAND = 2;
const [IN_LEAF, GROWING] = [1, 2];

/** The step that ends the day. The stand covers the field evenly, so every patch gets the same. */
export function bindGrowth(
  context: TreeContext,
  traits: Traits,
  stand: Stand,
  roots: RootSystem,
  assimilation: () => number,
): () => void {
  const {
    ports,
    clock,
    period,
    linked,
    notify,
    space: { patches },
    environment: { seed },
  } = context;
  const { mass, nitrogen, recentMaxima, recentMeans, record } = context.state;
  const { massMoved, nitrogenMoved } = stand;
  const nitrogenLimits = linked.nitrogenUptake;
  const startsGrown = traits.initialBiomass > GROWN_STAND;
  const { woodTurnover } = traits;
  const kinds = LITTER_CLASSES.length;
  const disaster = { year: -1, dayOfYear: 0 };

  function isStruck(): boolean {
    if (disaster.year !== clock.year) {
      disaster.year = clock.year;
      disaster.dayOfYear = dayOfDisaster(seed, clock.year, clock.daysInYear, traits.mortality);
    }
    return clock.dayOfYear === disaster.dayOfYear;
  }

  function keepRecord(hasGrown: boolean): void {
    record[0] = Math.max(record[0], mass[LEAVES] === 0 ? 0 : hasGrown ? GROWING : IN_LEAF);
    if (record[0] < GROWING && clock.day === period.last && period.last - period.first >= YEAR - 1)
      notify(notice("tree-never-grows.stand", { topic: "plants-fail", wasInLeaf: record[0] === IN_LEAF }));
  }

  function report(): void {
    stand.measure();
    for (let patch = 0; patch < patches; patch++) {
      ports.production[patch] = Math.max(0, stand.gain);
      ports.respiration[patch] = Math.max(0, -stand.gain);
      ports.nitrogenSupplement[patch] = stand.supplement;
      ports.seedlings[patch] = massMoved.seedlings;
      ports.seedlingNitrogen[patch] = nitrogenMoved.seedlings;
      for (let kind = 0; kind < kinds; kind++) {
        ports.litter[patch * kinds + kind] = massMoved.litter[kind];
        ports.litterNitrogen[patch * kinds + kind] = nitrogenMoved.litter[kind];
      }
    }
    ports.timber[0] = massMoved.timber;
    ports.timberNitrogen[0] = nitrogenMoved.timber;
    ports.wood[0] = mass[WOOD];
    ports.leaves[0] = mass[LEAVES];
    ports.leafArea[0] = stand.leafArea;
    ports.carbonStore[0] = mass[STORE];
  }

  return () => {
    massMoved.clear();
    nitrogenMoved.clear();
    const temperature = (ports.tmin[0] + ports.tmax[0]) / 2;
    const assimilated = assimilation();
    const maintenance = maintenanceRespiration(
      traits,
      stand.shape,
      stand.leafArea,
      temperature,
      runningMean(recentMeans, temperature),
    );
    const gain = (M2_PER_HA * netGain(assimilated, maintenance, traits.growthRespiration)) / traits.carbonPerBiomass;
    if (nitrogenLimits) nitrogen[STORE] += roots.fieldTotal(ports.nitrogenUptake);
    const woodBefore = mass[WOOD];
    stand.grow(gain, runningMean(recentMaxima, ports.tmax[0]) > traits.leafingTemperature);
    if (record[0] < GROWING) keepRecord(mass[WOOD] > woodBefore);
    if (woodTurnover > 0) stand.loseWood(woodTurnover / clock.daysInYear);

    const diesByChance = isStruck();
    const dies = diesByChance || mass[STORE] <= 0;
    if (dies) {
      if (diesByChance) notify(notice("stand-struck"));
      // The paper describes this end of a stand, so it is no fault of the run.
      else if (!startsGrown && mass[WOOD] > GROWN_STAND * M2_PER_HA) notify(notice("grown-stand-starved"));
      else notify({ ...notice("stand-starved"), level: startsGrown ? "caution" : "note" });
      stand.die();
    }
    if (ports.fellingShare[0] > 0 || ports.pruningShare[0] > 0) {
      const ofBranches = linked.branchExportShare ? ports.branchExportShare : ports.woodExportShare;
      stand.cut(ports.fellingShare[0], ports.pruningShare[0], ports.woodExportShare[0], ofBranches[0]);
    }
    ports.standDeaths[0] = dies ? 1 : 0;
    ports.grossAssimilation[0] = M2_PER_HA * assimilated;
    report();
  };
}
