import { fao } from "@parkland/processes";
import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { ALL, asRecords, atDori, dori } from "./days.fixture.ts";
import { generator, monthly, records } from "./index.ts";

const humidity = ({ tmin, tmax, vapourPressure }) => vapourPressure / fao.meanSaturation(tmin, tmax);
const inAugust = (value, otherwise) => Array(12).fill(otherwise).with(7, value);
const changes = { warming: 2, monthlyWarming: inAugust(1, 0), rainFactor: 0.5, monthlyRainFactor: inAugust(3, 1) };

it.each([
  ["the generator", generator, undefined],
  ["monthly means", monthly, undefined],
  ["whole records", records, ALL],
  ["a rain gauge's record", records, ["rain"]],
])("a changed climate acts on %s, and keeps the relative humidity", (_, component, variables) => {
  const weather = variables && asRecords(dori, variables);
  const [before, after] = [{}, changes].map((parameters) => atDori(component, { years: 1, parameters, weather }).days);
  for (const [i, day] of before.entries()) {
    const [degrees, factor] = day.month === 8 ? [3, 1.5] : [2, 0.5];
    const errors = [
      after[i].tmin - day.tmin - degrees,
      after[i].tmax - day.tmax - degrees,
      after[i].rain - factor * day.rain,
      humidity(after[i]) - humidity(day),
      after[i].radiation - day.radiation,
    ];
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-9);
  }
});

it("says when nothing feels the warmth, and refuses a list that is not of twelve months", () => {
  const without = ["minTemperature", "maxTemperature", "vapourPressure"];
  expect(runAlone(generator, { days: 1, without, parameters: { warming: 2 } }).notices).toMatchObject([
    { level: "caution", code: "warming-without-effect" },
  ]);
  expect(() => runAlone(generator, { parameters: { monthlyWarming: [1, 2] } })).toThrow(/monthlyWarming has 2 values/);
});
