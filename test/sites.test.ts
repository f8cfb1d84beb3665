import { parseDay } from "@parkland/coupler";
import { readWeather } from "@parkland/formats";
import {
  readSnapshot,
  resolveScenario,
  simulate,
  startRun,
  withComponent,
  withSite,
  withValue,
  writeSnapshot,
} from "@parkland/models";

import { describe, expect, it } from "vitest";
import { asRecords, bareField, weatherDays } from "./support/weather-days.ts";

const at = (place, rest = {}) => ({ model: "recafs", site: { place }, ...rest });
const noticeOf = (scenario, code, resources) =>
  startRun(scenario, resources)
    .summary()
    .notices.find((notice) => notice.code === code);
const ALL = ["rain", "tmin", "tmax", "radiation", "vapourPressure", "wind"];
const first = parseDay("2001-01-01");
const daysAt = (place, years = 4) => weatherDays({ ...bareField, site: { place }, from: "2001-01-01", years, seed: 9 });
const dori = daysAt("dori");
const onRecords = (place) => ({ ...bareField, site: { place }, weather: "records" });

describe("a built-in site", () => {
  it("gives coordinates, calendar and the start of the year, which the scenario may overrule", () => {
    expect(resolveScenario(at("livingstone")).scenario.site).toMatchObject({
      latitude: -17.8,
      altitude: 986,
      calendar: "from-rain",
      yearStart: "07-01",
    });
    const printed = resolveScenario(withValue(at("livingstone"), "site.calendar", "printed"));
    expect(printed.environment.site.seasons).toBeUndefined();
  });

  it.each(["recafs", "sahel", "dynamite"])(
    "replaces all that a saved scenario of %s holds of another place",
    (model) => {
      const dates = { from: "2001-01-01", to: "2002-12-31" };
      const resolved = (scenario) => resolveScenario(scenario).scenario;
      const there = resolved({ model, site: { place: "dodoma" }, ...dates });
      const atDori = resolved({ model, site: { place: "dori" }, ...dates });
      expect(resolved(withSite(resolved({ model, ...dates }), "dodoma"))).toEqual(there);
      expect(resolved(withSite(atDori, "dodoma"))).toEqual(there);
      expect(resolved(withValue(atDori, "site.place", "dodoma"))).toEqual(there);
    },
  );

  it("keeps the books in a drought that leaves grass without roots", () => {
    expect(simulate(at("wad-medani", { years: 7 })).years.at(-1).grassPeakShoot).toBeGreaterThan(0);
  });

  it("gives monthly weather its own rain", () => {
    const [{ rain }] = simulate({ model: "dynamite", site: { place: "segou" }, years: 1 }).years;
    expect(rain).toBeCloseTo(726, -1);
  });

  it("is picked by coordinates, with its distance", () => {
    expect(noticeOf(at("14.5,-0.03"), "nearest-site").message).toMatch(/dori .* 52 km/);
    expect(noticeOf(at("-0.03,14"), "site-far-away").level).toBe("serious");
  });
});

describe("a rain gauge's record", () => {
  const weather = asRecords(dori, first, ["rain"]);

  it("is refused without a site, which is named if the file has coordinates", async () => {
    expect(() => startRun(onRecords("none"), { weather })).toThrow(/has no tmin.*add --site NAME/);
    const text = "Latitude: 13°30' N  Longitude: 6°10' W\ndate,rain\n2001-01-01,0\n2001-01-02,1\n";
    const located = await readWeather([{ name: "a.csv", bytes: Buffer.from(text) }]);
    expect(() => startRun(onRecords("none"), { weather: located })).toThrow(/--site segou/);
  });

  it("has its sunshine read under the site's sun", async () => {
    const bytes = Buffer.from("date,rain,sunshine\n2001-01-01,0,9\n2001-01-02,1,8\n");
    expect((await readWeather([{ name: "a.csv", bytes }], {}, { place: "dori" })).columns.radiation[0]).toBeGreaterThan(
      15,
    );
  });

  it("is told when the site has its rains in other months", () => {
    expect(noticeOf(onRecords("dori"), "rain-unlike-site", { weather })).toBeUndefined();
    expect(noticeOf(onRecords("livingstone"), "rain-unlike-site", { weather }).level).toBe("serious");
  });
});

describe("the seasons", () => {
  const fromRain = { ...bareField, site: { calendar: "from-rain", latitude: 14 }, weather: "records" };
  const seasonsOf = (scenario, weather) => resolveScenario(scenario, { weather }).environment.site.seasons;

  it("come from the site where the records are short, and are doubted without one", () => {
    const weather = asRecords(dori.slice(0, 365), first, ALL);
    expect(seasonsOf(onRecords("dori"), weather)).toEqual(seasonsOf(at("dori")));
    expect(noticeOf(fromRain, "seasons-from-short-records", { weather }).level).toBe("caution");
  });

  it("follow a shift of the rain, but not its amount", () => {
    const changed = (weather) => seasonsOf(at("dori", { weather }));
    expect(changed({ rainFactor: 3, monthlyRainFactor: Array(12).fill(2) })).toEqual(changed({}));
    const [late] = changed({ monthlyRainFactor: [1, 1, 1, 1, 0, 0.2, 1, 1, 1, 1, 1, 1] });
    expect(late.start - changed({})[0].start).toBeGreaterThan(15);
  });

  it("stay when a run is resumed on other weather", () => {
    const saved = startRun(fromRain, { weather: asRecords(dori, first, ALL) })
      .advanceTo("2002-08-01")
      .snapshot();
    const resume = readSnapshot(writeSnapshot(saved));
    const resumed = startRun(resume.scenario, { resume, weather: asRecords(daysAt("dodoma"), first, ALL) });
    expect(resumed.advanceTo("2002-08-02").snapshot().seasons).toEqual([expect.objectContaining(saved.seasons[0])]);
    expect(resumed.summary().notices.map(({ code }) => code)).toContain("seasons-kept");
  });
});

describe("a remedy of the weather or the soil", () => {
  const short = { from: "2001-01-01", to: "2001-01-02" };
  const mended = (scenario, { remedies: [remedy] }) =>
    Object.entries(remedy).reduce(
      (so, [path, value]) => (path.includes(".") ? withValue(so, path, value) : withComponent(so, path, value)),
      scenario,
    );

  it.each([
    ["water-not-limiting", at("agadez", { model: "ndynam" })],
    ["warming-without-effect", { model: "sahel", weather: { warming: 2 } }],
    ["weather-files-unused", { model: "dynamite" }, { weather: asRecords(dori, first, ALL) }],
  ])("ends the notice %s", (code, settings, resources = {}) => {
    const scenario = { ...settings, ...short };
    expect(noticeOf(mended(scenario, noticeOf(scenario, code, resources)), code, resources)).toBeUndefined();
  });

  it.each([
    at("Dory"),
    { weather: { climate: "dori" } },
    { weather: { climate: { like: "dori", wind: 2 } } },
    { weather: { climate: { wind: 2 } } },
    { "soil-water": { initialMoisture: [0.1] } },
    { "soil-nutrients": { use: "ageing-pools", start: "steady-state", initialStable: [900_000, 1900, 160, 0] } },
  ])("lets %j run", async (settings) => {
    const scenario = { model: "recafs", ...settings, ...short };
    const refusal = await (async () => simulate(scenario))().catch((error) => error);
    expect(simulate(mended(scenario, refusal)).years).toHaveLength(1);
  });
});
