// The layers of the soil file (Conijn 1995, 4.8).

import { findComponent, findModel } from "@parkland/models";
import { type Horizon, soils } from "@parkland/quantities";
import { say } from "../words/en.ts";
import type { Inputs } from "./inputs.ts";

const MOST_LAYERS = 100;
/** From dry to wet. */
const CONTENTS = [
  ["WCAD", "airDry"],
  ["WCWP", "wiltingPoint"],
  ["WCFC", "fieldCapacity"],
  ["WCST", "saturation"],
] as const;

export interface SoilFile {
  /** The depth of each layer's lower boundary, in m. */
  readonly bottoms: readonly number[];
  /** Undefined if the files give no water contents. */
  readonly horizons?: readonly Horizon[];
  /** The first NL values of a name. */
  byLayer(name: string): number[] | undefined;
}

export function readSoil(inputs: Inputs): SoilFile {
  const usualThickness = findComponent("soil-water", "tipping-bucket").parameters.layerThickness.value as number[];
  const count = inputs.integer("NL", 1, MOST_LAYERS) ?? inputs.numbers("TKL")?.length ?? usualThickness.length;
  if (count > MOST_LAYERS) inputs.refuse("TKL", say("fse-layers.many", { count, limit: MOST_LAYERS }));
  const byLayer = (name: string) => {
    const values = inputs.numbers(name);
    if (values && values.length < count)
      inputs.refuse(name, say("fse-layers.values", { given: values.length, count, first: values[0] }));
    return values?.slice(0, count);
  };
  const thickness =
    byLayer("TKL") ??
    (count === usualThickness.length ? usualThickness : inputs.refuse("NL", say("fse-layers.thickness", { count })));
  if (thickness.some((metres) => metres <= 0)) inputs.refuse("TKL", say("fse-layers.thin"));
  let depth = 0;
  const bottoms = thickness.map((metres) => {
    depth += metres;
    return Number(depth.toPrecision(12));
  });

  const given = CONTENTS.map(([name]) => byLayer(name));
  if (given.every((values) => values === undefined)) return { bottoms, byLayer };
  const usual = soils.find(({ id }) => id === findModel("recafs").site.soil)?.horizons ?? [];
  const horizons = bottoms.map((bottom, layer) => {
    const fallback = usual.find((horizon) => horizon.bottom >= bottom) ?? usual[usual.length - 1];
    const [airDry, wiltingPoint, fieldCapacity, saturation] = CONTENTS.map(
      ([, property], i) => given[i]?.[layer] ?? fallback[property],
    );
    for (const [i, [drier, wetter]] of [
      [airDry, wiltingPoint],
      [wiltingPoint, fieldCapacity],
      [fieldCapacity, saturation],
    ].entries()) {
      if (wetter <= drier)
        inputs.refuse(
          CONTENTS[i + 1][0],
          say("fse-layers.contents", { name: CONTENTS[i][0], layer: layer + 1, wetter, drier }),
        );
    }
    return { bottom, airDry, wiltingPoint, fieldCapacity, saturation };
  });
  // Like layers make one horizon.
  const differs = (a: Horizon, b: Horizon | undefined) =>
    CONTENTS.some(([, property]) => a[property] !== b?.[property]);
  return { bottoms, byLayer, horizons: horizons.filter((horizon, i) => differs(horizon, horizons[i + 1])) };
}
