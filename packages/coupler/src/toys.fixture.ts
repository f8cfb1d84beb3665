// A tiny model with no ecology in it: a tap fills a tank, from which drinkers draw.
import {
  assemble,
  componentsFor,
  dayNumber,
  defineQuantity,
  each,
  nextPatchAreas,
  parameter,
  Simulation,
} from "./index.ts";

export const define = componentsFor<undefined>();
export const water = { name: "water", unit: "mm" };

const flux = { unit: "mm/d", shape: "patch", kind: "flux" } as const;
export const inflow = defineQuantity({
  ...flux,
  name: "inflow",
  description: "Inflow",
  flow: { element: water, from: "outside", to: "tank" },
  report: { daily: "inflow", yearly: { inflow: "sum" } },
});
export const claim = defineQuantity({ ...flux, name: "claim", description: "Claim", perMemberOf: ["drinker"] });
export const grant = defineQuantity({
  ...flux,
  name: "grant",
  description: "Grant",
  perMemberOf: ["drinker"],
  flow: { element: water, from: "tank", to: "member" },
  report: { yearly: { drunk: "sum" }, byMember: true },
});
export const level = defineQuantity({
  name: "level",
  description: "Level",
  unit: "mm",
  shape: "patch",
  kind: "state",
  report: { daily: "level", yearly: { peakLevel: "max", lastLevel: "end", meanLevel: "mean" }, byPatch: true },
});

const amount = (value: number) =>
  parameter.number({ value, unit: "mm/d", range: [-10, 10], symbol: "AMT", from: "setting", description: "Amount" });

/** Gives its rate to the first patch, twice that to the second, and so on. */
export const tap = define({
  id: "tap",
  slot: "source",
  description: "",
  parameters: { rate: amount(3) },
  state: {},
  steps: { pour: { writes: { inflow } } },
  create: ({ ports, parameters }) => ({
    pour: () => ports.inflow.set(ports.inflow.map((_, patch) => parameters.rate * (patch + 1))),
  }),
});

export const tank = define({
  id: "tank",
  slot: "tank",
  description: "",
  parameters: { leak: amount(0) },
  state: {
    stored: { description: "", unit: "mm", shape: "patch", stock: { element: water } },
    age: { description: "", unit: "d", shape: "patch", keepOnRemix: true },
  },
  steps: {
    publish: { writes: { level } },
    settle: { reads: { inflow, claims: each(claim) }, writes: { grants: each(grant) } },
  },
  create: ({ ports, state, parameters, space, clock }) => ({
    publish: () => ports.level.set(state.stored),
    settle() {
      for (let patch = 0; patch < space.patches; patch++) {
        if (space.areas[patch] === 0) continue;
        state.age[patch] += patch + 1;
        state.stored[patch] += ports.inflow[patch] - (clock.dayOfYear === 40 ? parameters.leak : 0);
        for (const [i, asked] of ports.claims.entries()) {
          ports.grants[i][patch] = asked[patch];
          state.stored[patch] -= asked[patch];
        }
      }
    },
  }),
});

export const drinker = define({
  id: "drinker",
  slot: "drinker",
  description: "",
  parameters: { thirst: amount(0.1) },
  state: {},
  steps: { ask: { reads: { level }, writes: { claim } } },
  create: ({ ports, parameters }) => ({
    ask: () => ports.claim.set(Array.from(ports.level, (mm) => mm * parameters.thirst)),
  }),
});

/** Sets the areas of three patches: the first row at the start, and the next after each day. */
export const fence = (areas: number[][]) =>
  define({
    id: "fence",
    slot: "fence",
    description: "",
    parameters: {},
    state: {},
    patches: ["a", "b", "c"],
    steps: { move: { writes: { nextPatchAreas } } },
    create({ ports, clock, period }) {
      ports.nextPatchAreas.set(areas[0]);
      return { move: () => ports.nextPatchAreas.set(areas[Math.min(clock.day - period.first + 1, areas.length - 1)]) };
    },
  });

export const toys = [
  { component: tap },
  { component: tank },
  { component: drinker, name: "cow", parameters: { thirst: 0.13 } },
  { component: drinker, name: "goat", parameters: { thirst: 0.07 } },
];

export function start(instances, length = 365) {
  const first = dayNumber(2001, 1, 1);
  return new Simulation(assemble(instances), { first, last: first + length - 1 }, undefined);
}

export function step(simulation, count = 1) {
  for (let i = 0; i < count; i++) {
    simulation.advance();
    simulation.audit();
  }
  return simulation;
}
