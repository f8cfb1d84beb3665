// A value is used as it is written, also where it equals its default.
import { components, entriesOf, parametersOf, simulate, withValue } from "@parkland/models";
import { SLOTS } from "@parkland/quantities";
import { expect, test } from "vitest";

/** Away from the soils and seasons that the defaults were printed for, where a default may be moved to suit. */
const ELSEWHERE = [
  { model: "recafs", site: { soil: "red-clay" } },
  { model: "dynamite", site: { soil: "red-clay" } },
  { model: "sahel", site: { calendar: "from-rain" }, weather: { climate: "niamey" } },
  { model: "wndynam", site: { soil: "sudan-loam", place: "dori" } },
  { model: "cropland", site: { soil: "black-clay" }, spinUp: 0 },
  { model: "rangeland", site: { soil: "sudan-loam" }, spinUp: 0 },
  { model: "brolsma" },
];
const NUDGE = 1e-11;
const JUMP = 1e-4;

/** The same but for rounding. A table's first column, and a number at the edge of its range, stay. */
function nudged(value, range) {
  if (!Array.isArray(value)) return range.includes(value) ? value : value * (1 - NUDGE);
  return value.map((one) => (Array.isArray(one) ? [one[0], nudged(one[1], range)] : nudged(one, range)));
}

/** These act in steps at any value: they are compared with the tops of layers, or with a count of days. */
const STEPPED = ["layerThickness", "rootlessDepth", "droughtTolerance"];

/** Every other measured value of the scenario's components, with its default. */
const defaultsOf = (scenario) =>
  SLOTS.flatMap((slot) =>
    entriesOf(scenario, slot).flatMap(({ use, name, preset }) => {
      const component = components.find((one) => one.slot === slot && one.id === use);
      return Object.entries(parametersOf(component, preset))
        .filter(([key, { kind }]) => ["number", "list", "table"].includes(kind) && !STEPPED.includes(key))
        .map(([key, { value, range }]) => ({ path: [slot, name, key].filter(Boolean).join("."), value, range }));
    }),
  );

test.each(ELSEWHERE)("no result of $model jumps as its values pass their defaults", (given) => {
  const scenario = { ...given, years: 1, seed: 5 };
  const defaults = defaultsOf(scenario);
  const [at, beside] = [(value) => value, nudged].map(
    (change) =>
      simulate(defaults.reduce((one, { path, value, range }) => withValue(one, path, change(value, range)), scenario))
        .years[0],
  );
  expect(defaults.length).toBeGreaterThan(30);
  expect(
    Object.keys(at).filter((name) => !(Math.abs(at[name] - beside[name]) <= JUMP * (1 + Math.abs(at[name])))),
  ).toEqual([]);
});

const onClay = (settings) =>
  simulate({ model: "recafs", years: 1, site: { soil: "loamy-clay" }, "soil-nutrients": settings });
const codesOf = ({ notices }) => notices.map(({ code }) => code);

test("following the soil is a choice of its own, which the run tells of", () => {
  const [unasked, chosen] = [onClay({}), onClay({ thresholds: "follow-soil", decompositionStops: 0.064 })];
  expect(chosen.years).toEqual(unasked.years);
  expect(codesOf(unasked)).toContain("thresholds-follow-soil");
  expect(onClay({ decompositionStops: 0.064 }).years).toEqual(onClay({ thresholds: "as-given" }).years);
  expect(onClay({ decompositionStops: 0.064 }).years).not.toEqual(unasked.years);
});

test("an own value that is also told to follow the soil gets a caution", () => {
  expect(codesOf(onClay({ thresholds: "follow-soil", decompositionStops: 0.08 }))).toContain("setting-adjusted");
  expect(codesOf(onClay({ decompositionStops: 0.08 }))).not.toContain("setting-adjusted");
});

test("pools that are given at their defaults are not scaled to the soil's carbon, nor lost in a spin-up", () => {
  const scenario = { model: "recafs", years: 1, site: { soil: "sahel-sand" }, spinUp: 2 };
  const given = simulate({ ...scenario, "soil-nutrients": { initialCarbon: [0, 0, 2000, 38000] } }).spinUp;
  expect(given.keptCarbon).toBe(true);
  expect(given.soilCarbon.before).toBeCloseTo(40_000, 6);
  expect(simulate(scenario).spinUp.soilCarbon.before).toBeLessThan(30_000);
});
