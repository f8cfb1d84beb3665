// A spin-up has weather to run on, however short the records are.
import { dayNumber } from "@parkland/coupler";
import { simulate, startRun } from "@parkland/models";
import { expect, test } from "vitest";
import { asRecords, bareField, weatherDays } from "../support/weather-days.ts";

const days = weatherDays({ ...bareField, site: { place: "dori" }, years: 1 }).slice(0, 356);
const records = asRecords(days, dayNumber(2001, 1, 1), Object.keys(days[0]).slice(2));
const scenario = { model: "cropland", weather: { use: "records", files: ["gauge.csv"] }, spinUp: 3 };
const standIn = ({ notices }) => notices.find(({ code }) => code === "spin-up-on-generated-weather")?.message;

test.each([
  ["the run's site", { place: "maradi" }, {}, "Maradi"],
  ["the site nearest to the station", {}, { latitude: 14, longitude: 0 }, "Dori"],
  ["the model's home", {}, {}, "Niamey"],
])("records nine days short of a year are spun up on the climate of %s", (_, site, station, name) => {
  const summary = simulate({ ...scenario, site }, { weather: { ...records, ...station } });
  expect(standIn(summary)).toContain(name);
  expect(summary.weather.generated).toBe(false);
  expect(summary.years[0].rain).toBeCloseTo(days.reduce((sum, { rain }) => sum + rain, 0));
});

test("a change of the climate holds in that spin-up too, and a resumed run still tells of it", () => {
  const spinUpAt = (rainFactor) =>
    startRun({ ...scenario, weather: { ...scenario.weather, rainFactor } }, { weather: records }).advanceTo(
      "2001-01-02",
    );
  const [dry, wet] = [0.5, 1].map(spinUpAt);
  expect(dry.summary().spinUp.soilWater.after).toBeLessThan(wet.summary().spinUp.soilWater.after);
  expect(standIn(dry.fork().finish())).toContain("Niamey");
});

test("far from every built-in site it is refused, with remedies that work", () => {
  const weather = { ...records, latitude: -30, longitude: 140 };
  expect(() => simulate(scenario, { weather })).toThrow(
    /spinUp.years needs a whole calendar year.*--site.*--spin-up 0/,
  );
  expect(standIn(simulate({ ...scenario, site: { place: "dori" } }, { weather }))).toContain("Dori");
  expect(standIn(simulate({ ...scenario, spinUp: 0 }, { weather }))).toBeUndefined();
});
