// What a picture of a tree and the ground around it needs, and no column gives.
import { dateOf, type Quantity, type Values } from "@parkland/coupler";
import * as q from "@parkland/quantities";
import type { GroundLight } from "@parkland/radiation";
import { rainySeasons } from "@parkland/weather";
import type { Run } from "./live-run.ts";

/** A patch as a ring around the stem. */
export interface Ring {
  /** As it ends the names of its columns. */
  readonly patch: string;
  /** m from the stem to its outer edge. */
  readonly reach: number;
  /** Share of the open field's light that passes the trees. */
  readonly light: number;
}

/** One tree of a stand, as the mean over the rainy season of a run's last twelve months. */
export interface TreeScene {
  readonly name: string;
  /** Days of the year, both included. */
  readonly season: { readonly start: number; readonly end: number };
  /** m. */
  readonly height: number;
  readonly crownBase: number;
  /** From the stem outward. A patch without area is left out. */
  readonly rings: readonly Ring[];
  /** Only where a component maps the light. */
  readonly ground?: GroundLight;
}

const DAYS_WATCHED = 365;
const WHOLE_YEAR = { start: 1, end: 366 };

/** Call `add` after each day. It works only in the last year. */
export function watchTrees({ simulation, setup, period }: Run): { add(): void; scenes(): TreeScene[] } {
  const { plan, layout, space, clock } = simulation;
  const { seasons, monthlyRain, latitude } = setup.environment.site;
  const { start, end } = (seasons ?? (monthlyRain && rainySeasons(monthlyRain, latitude)))?.[0] ?? WHOLE_YEAR;
  const owners = space.patches > 1 ? (space.patchOwners ?? []) : [];
  const sums = new Map<Values, Float64Array>();
  let days = 0;

  /** The means of some values over the days watched. */
  function watch(values: Values): (index?: number) => number {
    const sum = new Float64Array(values.length);
    sums.set(values, sum);
    return (index = 0) => sum[index] / days;
  }
  function watchQuantity({ name }: Quantity, owner?: string) {
    const channel = plan.channels.find(({ quantity, member }) => quantity.name === name && member?.name === owner);
    return watch(channel ? layout.channel(channel).values : [0]);
  }
  const [area, light] = [watch(space.areas), watchQuantity(q.lightTransmission)];
  const parts: readonly { name: string; component: q.Component; parameters: Record<string, unknown> }[] =
    setup.plan.parts;
  const mapper = parts.find(({ component }) => component.lightMap);
  const outlines = owners.map((owner) => parts.find(({ name }) => name === owner)?.component.outline ?? q.usualOutline);
  const stands = owners.map((owner, own) => outlines[own].reads.map((quantity) => watchQuantity(quantity, owner)));

  function sceneOf(name: string, own: number): TreeScene[] {
    const means = stands[own].map((mean) => mean());
    const areas = space.patchNames.map((_, patch) => area(patch));
    const tree = outlines[own].draw(means, areas, own, owners.length);
    if (!tree) return [];
    const rings = tree.rings.map(({ patch, reach }) => ({
      patch: space.patchNames[patch],
      reach,
      light: light(patch),
    }));
    const season = { latitude, start, end };
    const ground = mapper?.component.lightMap?.(mapper.parameters, tree, season) as GroundLight | undefined;
    return [{ name, season: { start, end }, height: tree.height, crownBase: tree.crownBase, rings, ground }];
  }

  return {
    add() {
      if (clock.day <= period.last - DAYS_WATCHED) return;
      const { dayOfYear } = dateOf(clock.day);
      if (start <= end ? dayOfYear < start || dayOfYear > end : dayOfYear < start && dayOfYear > end) return;
      days++;
      for (const [values, sum] of sums) for (let i = 0; i < sum.length; i++) sum[i] += values[i];
    },
    scenes: () => owners.flatMap(sceneOf),
  };
}
