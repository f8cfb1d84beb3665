import { expect, it } from "vitest";
import { ALL, asRecords, atDori, dori } from "../days.fixture.ts";
import { records } from "./index.ts";

const whole = asRecords(dori, ALL);
const only = (...variables) => asRecords(dori, variables);
const withRain = (rain) => asRecords(dori.with(3, { ...dori[3], rain }), ALL);
const doubt = {
  variable: "rain",
  level: "serious",
  code: "odd",
  message: "rain is odd.",
  entry: "reader/odd",
  values: { by: 2 },
  remedies: [{ "weather.units.rain": "in" }],
};
const latitude = { message: "Give the latitude.", remedies: [{ "site.latitude": null }] };
const [anySite, estimate, fillGaps] = [
  { "site.place": null },
  { "weather.estimate": true },
  { "weather.fillGaps": true },
];

it.each([
  ["lacks-variables", only("rain"), [anySite]],
  ["lacks-variables", { ...only("rain"), latitude: 14, longitude: 0 }, [{ "site.place": "dori" }, anySite]],
  [
    "lacks-variables",
    {
      ...only("rain", "tmin", "tmax"),
      remedies: { radiation: latitude.message },
      codedRemedies: { radiation: latitude },
    },
    [...latitude.remedies, anySite, estimate],
  ],
  ["period-not-covered", asRecords(dori.slice(0, 365), ALL), [{ "weather.repeat": true }]],
  ["period-not-covered", asRecords(dori.slice(0, 100), ALL), undefined],
  ["weather-gap", withRain(Number.NaN), [fillGaps]],
  ["impossible-value", withRain(-1), [fillGaps]],
  ["impossible-value", { ...withRain(-1), doubts: [doubt] }, doubt.remedies],
])("the refusal %s has its remedies (%#)", async (code, weather, remedies) => {
  const error = await (async () => atDori(records, { weather, site: {} }))().catch((thrown) => thrown);
  expect([error.code, error.remedies]).toEqual([code, remedies]);
});

it("passes a doubt on whole, with the count of its days in the run", () => {
  const weather = { ...whole, doubts: [{ ...doubt, days: [whole.first, whole.last] }] };
  const { variable: _, ...said } = doubt;
  expect(atDori(records, { weather, years: 1 }).notices).toMatchObject([
    { ...said, message: "weather: rain is odd. The run has 1 of those days." },
  ]);
});

it("offers the station's latitude where the site lies elsewhere", () => {
  expect(atDori(records, { weather: { ...whole, latitude: 52 }, years: 1 }).notices).toMatchObject([
    { code: "records-of-elsewhere", remedies: [{ "site.latitude": 52 }] },
  ]);
});
