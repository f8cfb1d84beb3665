import { readdirSync, readFileSync } from "node:fs";
import { formatDay } from "@parkland/coupler";
import { inspectWeather, overviewOf, readNormals, readWeather, withNormals } from "@parkland/formats";
import { simulate } from "@parkland/models";
import { expect, it } from "vitest";
import { dailySeries } from "../support/probe.ts";
import { dataPath, describeWithData } from "../support/shared-data.ts";

const open = (folder: string, pattern: RegExp) =>
  readdirSync(dataPath(folder))
    .filter((name) => pattern.test(name))
    .map((name) => ({ name, bytes: readFileSync(dataPath(folder, name)) }));
const rainIn = (series, year) => overviewOf(series).yearlyRain.find((row) => row.year === year).rain;
const SLOW = 60_000;

describeWithData("public weather files", () => {
  // The periods and totals are those that the collection's own description gives.
  it.each([
    ["weather-west-africa", /^GHWA/, "2004-01-01", "2004-12-31", 10.02, 2004, 1080],
    ["weather-netherlands", /^NL1/, "1972-01-01", "2008-12-31", 51.97, 1976, 438],
    ["weather-netherlands", /^NLHA/, "1980-01-01", "2010-12-31", 51.967, 2007, 992],
    ["weather-netherlands", /^etmgeg/, "1980-01-01", "2019-12-31", undefined, 1998, 1240],
    ["weather-wet-tropics", /^PHL/, "1979-01-01", "1984-12-31", 14.18, 1982, 1477],
    ["weather-formats", /^UFGA/, "1982-01-01", "1982-12-31", 29.63, 1982, 1544],
    ["weather-formats", /^UHIH/, "2012-01-01", "2012-12-31", 48.75, 2012, 727],
    ["weather-formats", /^nl1.csv/, "2004-01-01", "2008-12-31", 51.97, 2007, 992],
    ["flux-hainich", /nogap/, "2016-04-22", "2016-06-15", undefined, 2016, 135],
  ])(
    "%s %s",
    async (folder, pattern, from, to, latitude, year, rain) => {
      const series = await readWeather(open(folder, pattern));
      expect([formatDay(series.first), formatDay(series.last), series.latitude]).toEqual([from, to, latitude]);
      expect(rainIn(series, year)).toBeCloseTo(rain, 0);
    },
    SLOW,
  );

  it.each([
    [/^ppd/, "2023-12-01", "2025-07-09", -35.1583, 5],
    [/^Ames/, "2000-01-01", "2018-06-16", 42.03, 4],
    [/^raw_data/, "1985-01-01", "1985-01-31", -27.48, 4],
    [/^POWER/, "2022-01-01", "2022-02-01", 37.98, 6],
    [/^nasa_power/, "2026-04-01", "2026-07-31", -21.979, 5],
  ])(
    "%s",
    async (pattern, from, to, latitude, variables) => {
      const series = await readWeather(open("weather-formats", pattern));
      expect([
        formatDay(series.first),
        formatDay(series.last),
        Object.keys(series.columns).length,
        series.doubts.filter(({ level }) => level === "serious"),
      ]).toEqual([from, to, variables, []]);
      expect(series.latitude).toBeCloseTo(latitude, 4);
    },
    SLOW,
  );

  it(
    "gives one station's weather alike from CABO, DSSAT, PCSE CSV and xlsx",
    async () => {
      const sources = [
        open("weather-netherlands", /^NL1.00[45]/),
        open("weather-netherlands", /^NLHA/),
        open("weather-formats", /^nl1.csv/),
        open("weather-formats", /^nl1.xlsx/),
      ];
      const [cabo, ...others] = await Promise.all(sources.map((files) => readWeather(files)));
      for (const series of others) {
        for (const [variable, expected] of Object.entries(cabo.columns)) {
          const errors = expected.map(
            (value, i) => Math.abs(value - series.columns[variable][cabo.first - series.first + i]) || 0,
          );
          // DSSAT's file is rounded to one decimal, and on some days it holds another vapour pressure.
          const differsAtSource = series.source.endsWith("WTH") && variable === "vapourPressure";
          const error = errors.sort()[differsAtSource ? errors.length >> 1 : errors.length - 1];
          expect(error, `${series.source} ${variable}`).toBeLessThan(0.051);
        }
      }
    },
    SLOW,
  );

  it(
    "runs on the Niger file as it is",
    async () => {
      const files = open("weather-west-africa", /^daily_niger/);
      const { suspects, series } = await inspectWeather(files, { station: "Niamey" });
      expect(formatDay(series.first + suspects[0].examples[0].index)).toBe("1943-06-22");
      expect(series.doubts).toMatchObject([{ level: "serious", message: expect.stringMatching(/wind=km\/h/) }]);
      const site = { latitude: 13.5 };
      const weather = await readWeather(files, { station: "Niamey", units: { wind: "km/h" }, fillGaps: true }, site);
      const { years } = simulate({ model: "recafs", weather: "records", site }, { weather });
      expect([years.length, ...[1952, 1972].map((year) => Math.round(years[year - 1940].rain))]).toEqual([
        41, 980, 345,
      ]);
    },
    SLOW,
  );

  const NIGER = { units: { wind: "km/h" }, fillGaps: true };
  it.each([
    ["weather-west-africa", /^daily_niger/, { ...NIGER, station: "Niamey" }, { latitude: 13.5 }],
    ["weather-west-africa", /^daily_niger/, { ...NIGER, station: "Birni" }, { latitude: 13.8 }],
    ["weather-west-africa", /^daily_niger/, { ...NIGER, station: "Zinder" }, { latitude: 13.8 }],
    ["weather-west-africa", /^GHWA/, {}, { place: "wa" }],
    ["weather-wet-tropics", /^PHL/, {}, {}],
    ["field-trials/sadore-millet", /^weather/, { estimate: true }, { latitude: 13.2 }],
    ["field-trials/fakara-millet", /^weather/, {}, { place: "niamey" }],
  ])(
    "grows cropland's millet on %s %s %j",
    async (folder, pattern, settings, site) => {
      const weather = await readWeather(open(folder, pattern), settings, site);
      const { years, notices } = simulate({ model: "cropland", weather: "records", site }, { weather });
      expect(notices.filter(({ level }) => level === "serious")).toEqual([]);
      expect(years[0].rain).toBeCloseTo(overviewOf(weather).yearlyRain[0].rain, 6);
      // Unfertilised millet gives some hundreds of kg/ha.
      const grain = years.reduce((sum, year) => sum + year.grainYield, 0) / years.length;
      expect(grain).toBeGreaterThan(100);
      expect(grain).toBeLessThan(1500);
    },
    SLOW,
  );

  it(
    "asks first for the latitude of a station that has hours of sunshine",
    async () => {
      const weather = await readWeather(open("weather-west-africa", /^daily_niger/), { station: "Agades" });
      expect(() => simulate({ model: "cropland", weather: "records" }, { weather })).toThrow(
        /has no radiation, which this run needs\. Set site\.latitude/,
      );
    },
    SLOW,
  );

  it(
    "generates the rain of WOFOST normals",
    () => {
      const all = open("climate-normals-west-africa", /ltm$/).map(readNormals);
      for (const normals of all) expect(simulate(withNormals({ model: "recafs", years: 1 }, normals)).days).toBe(365);
      const nioro = all.find(({ latitude }) => latitude === 15.2);
      const { years } = simulate(withNormals({ model: "recafs", years: 100, tree: "none", grass: "none" }, nioro));
      expect(years.reduce((sum, { rain }) => sum + rain, 0) / 100 / 631).toBeCloseTo(1, 1);
    },
    SLOW,
  );

  it(
    "gives REF-ET's FAO-56 evapotranspiration within 0.02 mm on each of 6575 days (published)",
    async () => {
      const [csv] = open("reference-et", /^RefET.csv/);
      // The last column holds REF-ET's results. Its own listing drops a decimal from about 10 mm on.
      const expected = String(csv.bytes)
        .trim()
        .split("\n")
        .slice(1)
        .map((line) => Number(line.split(",").at(-1)));
      const site = { latitude: 33.069, altitude: 361 };
      const weather = await readWeather([csv], { windHeight: 3 }, site);
      const {
        columns: { evaporativeDemand },
      } = dailySeries({ model: "recafs", site, evaporation: "fao56", tree: "none", grass: "none" }, weather);
      const errors = expected.map((demand, i) => Math.abs(demand - evaporativeDemand[i + 1]));
      expect(errors).toHaveLength(6575);
      expect(Math.max(...errors)).toBeLessThan(0.02);
    },
    SLOW,
  );
});
