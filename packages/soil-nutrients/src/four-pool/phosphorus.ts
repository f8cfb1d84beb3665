// Phosphorus beside the carbon and nitrogen of Conijn (1995), who has none. It is neither leached nor immobilised.
import type { Values } from "@parkland/coupler";
import { ramp, sumOfRow } from "@parkland/numerics";
import { phosphorusClaim } from "@parkland/quantities";
import { spreadOn } from "../amendments.ts";
import { byClaims, grantNitrogen, grantsByPatch } from "../grant.ts";
import { INORGANIC, INORGANIC_POOLS, InorganicPhosphorus, shareLost } from "../inorganic-phosphorus.ts";
import { Topsoil } from "../topsoil.ts";
import { notice } from "../words/en.ts";
import type { FourPoolContext } from "./declaration.ts";
import type { Intake } from "./litter.ts";
import type { Thresholds } from "./moisture.ts";
import { POOLS } from "./parameters.ts";

const DAY = 1 / 365.25;

interface OrganicMatter extends Thresholds {
  /** Per patch, once it has taken in the carbon and nitrogen of the day. */
  readonly intakes: readonly Intake[];
  /** Per patch and pool: the share of the potential rate of decomposition that was reached today. */
  readonly activity: Values;
}

/** Fills the pools of phosphorus, and returns its three steps. */
export function bindPhosphorus(context: FourPoolContext, { intakes, activity, stops, slows }: OrganicMatter) {
  const { ports, state, parameters, space } = context;
  const { poolPhosphorus, inorganicPhosphorus, dissolvedPhosphorus: dissolved } = state;
  const { availablePhosphorus: available, soilMoisture } = ports;
  const { patches, layers, areas } = space;
  const { availableFertiliserShare } = parameters;
  const rate = Float64Array.from(parameters.decompositionRate);
  const inorganic = new InorganicPhosphorus(context, inorganicPhosphorus, DAY, 0);
  const bound = shareLost(parameters.solutionToLabile, DAY);
  const { shares } = new Topsoil(parameters.phosphorusDepth, space);
  const claims = grantsByPatch(
    byClaims(ports.phosphorusClaims, ports.phosphorusUptakes),
    context.membersOf(phosphorusClaim),
    space,
  );
  poolPhosphorus.set(state.poolNitrogen.map((nitrogen) => nitrogen / parameters.organicNitrogenToPhosphorus));
  if (parameters.phosphorus && !context.linked.phosphorusClaims)
    context.notify(notice("phosphorus-unclaimed", { plants: context.membersOf(phosphorusClaim).length }));

  function takeIn(patch: number): void {
    const { falls, amendments } = intakes[patch];
    for (let i = 0; i < falls.length; i++) {
      const { nitrogen, phosphorus, shoots, roots, partition } = falls[i];
      const fallen = phosphorus[shoots] + phosphorus[roots];
      if (fallen > 0)
        partition.addLikeNitrogen(poolPhosphorus, patch * POOLS, nitrogen[shoots] + nitrogen[roots], fallen);
    }
    const spread = spreadOn(ports.phosphorusAmendments, patch);
    if (spread > 0)
      amendments.addLikeNitrogen(poolPhosphorus, patch * POOLS, spreadOn(ports.nitrogenAmendments, patch), spread);
  }

  function turnOver(patch: number): void {
    const labile = patch * INORGANIC_POOLS + INORGANIC.labile;
    const rebound = bound * dissolved[patch];
    const fertiliser = ports.phosphorusFertiliser[0];
    const soluble = availableFertiliserShare * fertiliser;
    inorganic.step(patch);
    if (fertiliser > 0) inorganic.fertilise(patch, fertiliser - soluble);
    inorganicPhosphorus[labile] += rebound;
    let inSolution = dissolved[patch] + (inorganic.dissolved + soluble - rebound);
    // Each pool frees its P in step with the carbon that it loses.
    for (let pool = 0, cell = patch * POOLS; pool < POOLS; pool++, cell++) {
      const released = activity[cell] * rate[pool] * poolPhosphorus[cell];
      poolPhosphorus[cell] -= released;
      inSolution += released;
    }
    dissolved[patch] = inSolution;
    takeIn(patch);
    ports.phosphorusDeposition[patch] = inorganic.deposited;
    ports.labilePhosphorus[patch] = inorganicPhosphorus[labile] + inSolution;
    ports.organicPhosphorus[patch] = sumOfRow(poolPhosphorus, patch, POOLS);
  }

  return {
    /** P reaches no root through a layer that is too dry for decomposition. */
    publishPhosphorus(): void {
      for (let patch = 0; patch < patches; patch++) {
        for (let layer = 0, cell = patch * layers; layer < shares.length; layer++, cell++)
          available[cell] = dissolved[patch] * shares[layer] * ramp(soilMoisture[cell], stops[layer], slows[layer]);
      }
    },
    grantPhosphorus(): void {
      for (let patch = 0; patch < patches; patch++) {
        if (areas[patch] === 0) continue;
        for (let cell = patch * layers; cell < patch * layers + shares.length; cell++)
          dissolved[patch] = Math.max(0, dissolved[patch] - grantNitrogen(claims[patch], cell, available[cell]));
      }
    },
    turnOverPhosphorus(): void {
      for (let patch = 0; patch < patches; patch++) if (areas[patch] > 0) turnOver(patch);
    },
  };
}
