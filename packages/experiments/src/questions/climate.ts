// What if it is warmer and drier?
import { entriesOf, type Scenario, valuesOf } from "@parkland/models";
import { spreadOfYears } from "@parkland/numerics";
import { type Conclusion, type Definition, has, hasHarvest, type Line, tidy } from "./definition.ts";
import { type Curves, isUnmoved, meanAt, pointAt } from "./points.ts";

/** % and °C. */
const LESS_RAIN = [0, 10, 20, 30];
const WARMINGS = [0, 2, 4];
/** The climate of which the sentence speaks. */
const QUOTED = { warming: 2, lessRain: 20 };

/** On top of any change that the scenario makes already. */
function lines(scenario: Scenario): Line[] {
  const { rainFactor = 1, warming: own = 0 } = valuesOf(entriesOf(scenario, "weather")[0]);
  return WARMINGS.map((warming) => ({
    axis: "lessRain",
    warming,
    cases: LESS_RAIN.map((x) => ({
      x,
      changes: {
        "weather.rainFactor": tidy(Number(rainFactor) * (1 - x / 100)),
        "weather.warming": Number(own) + warming,
      },
    })),
  }));
}

function conclude({ curves }: Curves): Conclusion[] {
  const { warming, lessRain } = QUOTED;
  const [now, then] = [
    pointAt(curves[0], 0),
    pointAt(
      curves.find((curve) => curve.warming === warming),
      lessRain,
    ),
  ];
  if (!now || !then) return [];
  const [before, after] = [now, then].map(({ years }) => spreadOfYears(years[0]));
  const bad = Number.isNaN(before.low) ? "unknown" : "some";
  return [
    {
      key: "climate.change",
      values: { warming, lessRain, base: meanAt(now), value: meanAt(then), bad, baseLow: before.low, low: after.low },
    },
    ...(isUnmoved(pointAt(curves[0], lessRain), then) ? [{ key: "climate.unheeded" } as const] : []),
  ];
}

export const climate: Definition = {
  model: "cropland",
  canAsk: (scenario) => hasHarvest(scenario) || has(scenario, "tree"),
  columns: (harvest) => [harvest, "gainPerHectare"],
  lines,
  conclude,
  legend: { heading: "temperature", label: "warming" },
};
