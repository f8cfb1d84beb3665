// Damaged files must be read or refused: any other error is a crash. PARKLAND_FUZZ multiplies the number of tries.
import { InputError } from "@parkland/coupler";
import { resolveScenario } from "@parkland/models";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { FSE_SET, file, lines, read, SAMPLES, sheetXml, workbook } from "./files.fixture.ts";
import { readFseProject } from "./fse/index.ts";
import { LIMITS } from "./limits.ts";
import { readScenarioFile } from "./scenario-file.ts";
import { checkWeatherSize, overviewOf, readNormals, weatherCsv } from "./weather/index.ts";

const effort = Number(process.env.PARKLAND_FUZZ ?? 1);
const PIECES = [
  ..."\n\t ,;\"'()[]{}=*!@#-+./:&09é\u0000",
  "",
  "-99",
  "1e308",
  "NaN",
  "99999999",
  "2020-02-30",
  "12:30",
  "date",
  "rain",
  "constructor",
  "__proto__",
];
const edits = fc.array(
  fc.record({ at: fc.nat(), cut: fc.nat(8), piece: fc.constantFrom(...PIECES), copies: fc.boolean() }),
  { minLength: 1, maxLength: 5 },
);

const damage = (text, changes) =>
  changes.reduce((damaged, { at, cut, piece, copies }) => {
    const i = at % (damaged.length + 1);
    return (
      damaged.slice(0, i) +
      (copies ? damaged.slice(i, i + 10 * cut) + damaged.slice(i) : piece + damaged.slice(i + cut))
    );
  }, text);

async function readOrRefused(action) {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message.replace(/".*"/, "")).not.toMatch(/undefined|NaN-NaN|\[object/);
  }
}

const fuzz = (text, action) =>
  fc.assert(
    fc.asyncProperty(edits, fc.boolean(), (changes, flag) => readOrRefused(() => action(damage(text, changes), flag))),
    { seed: 7, numRuns: 100 * effort },
  );

async function readAll(content, isHelped) {
  const series = await read(content, { fillGaps: isHelped, estimate: isHelped });
  expect(Number.isInteger(series.first) && series.last >= series.first).toBe(true);
  for (const column of Object.values(series.columns)) expect(column.length).toBe(series.last - series.first + 1);
  if (series.last - series.first < 1000)
    expect(JSON.stringify(overviewOf(series)) + weatherCsv(series)).not.toMatch(/NaN|undefined/);
}

describe("damaged", { timeout: 30_000 * effort }, () => {
  const hourly = lines(
    "time,temperature,RH,rain",
    ...Array.from({ length: 16 }, (_, i) => `2020-01-0${1 + (i >> 3)} ${(3 * i) % 24}:00,20,50,1`),
  );
  const layouts = {
    months: lines("Pluie 2019", "Jour;Jan;Feb;Mar", "1;0;2;3", "30;0;;1,5"),
    CDT: lines("ID,A", "LON,2", "LAT,13", "ELV,220", "20190630,10", "20190701,0"),
    SWAT: lines("Rain", "nbyr tstep lat lon elev", "1 0 13.5 2 220", "2019 213 3.0"),
    SWAT2012: lines("Station  p1,", "Lati   13.5", "Long    2.1", "Elev    220", "2020001000.0", "2020002004.5"),
    OpenMeteo: '{"daily_units":{"rain_sum":"mm"},"daily":{"time":["2020-08-01",1596322800],"rain_sum":[12.5,null]}}',
    days360: lines("time,pr", "2050-02-29,0", "2050-02-30,1", "2050-03-01,0"),
    GHCN: lines("NG000099999,20190801,PRCP,127,,,S,", "NG000099999,20190801,TMAX,350,,,S,"),
    ERA5: lines("valid_time,tp,u10,v10", "2019-08-01 00:00,0.1,3,4", "2019-08-01 01:00,0,3,4"),
  };
  it.each(Object.entries({ ...SAMPLES, ...layouts, hourly }))("%s weather", (_, text) => fuzz(text, readAll));

  it("normals", () => fuzz(SAMPLES.normals, (text) => readNormals(file("x.ltm", text))));

  it("sheets", () =>
    fuzz(
      sheetXml([
        ["Date", "Rain"],
        [new Date("2020-01-01"), 1],
        [new Date("2020-01-02"), 2],
      ]),
      (xml, flag) => readAll(workbook({ A: xml }), flag),
    ));

  const set = { ...FSE_SET, "RERUNS.DAT": "TRDENS = 5; IPS = 1\nTRDENS = 9; IPS = 0" };
  it.each(Object.keys(set))("%s", (damaged) =>
    fuzz(set[damaged], (text) => {
      const open = (name) => (Object.hasOwn(set, name) ? file(name, name === damaged ? text : set[name]) : undefined);
      resolveScenario(readFseProject(open("CONTROL.DAT"), open).runs[0].scenario);
    }),
  );

  const yaml =
    "model: recafs\nfrom: 2001-01-01\nsite: &s {latitude: 13.5}\ntree:\n  crownArea: [[0, 0], [200, 60]]\nweather:\n  use: records\n  units: {wind: km/h}\n";
  it("scenarios", () =>
    fuzz(yaml, async (text) => resolveScenario((await readScenarioFile("s.yaml", file("", text).bytes)).scenario)));
});

describe("beyond the limits", () => {
  it("files are refused", async () => {
    expect(() => checkWeatherSize([{ name: "big.csv", size: LIMITS.weatherBytes + 1 }])).toThrow(
      /big.csv holds 101 MB, and the limit is 100 MB/,
    );
    await expect(read(`date,rain\n${",".repeat(LIMITS.lineLength + 1)}`)).rejects.toThrow(/line 2.*longer than/);
    await expect(read(`date,rain${"\n".repeat(LIMITS.lines)}`)).rejects.toThrow(/more than 3000000 lines/);
  });

  it.each([..."1 (,;\"'-*a", "1,", "1 ", "a ", "(a", "1*", "lat ", "rain,"])(
    "a long run of %j is no trap for a pattern",
    async (piece) => {
      const run = piece.repeat(90_000 / piece.length - 100);
      for (const text of [
        `x${run}x\n${SAMPLES.power}`,
        `${SAMPLES.plain}2020-01-15,${run}x,,,,,`,
        `${SAMPLES.dssat}${run}`,
        `${SAMPLES.cabo}1${run}x`,
      ]) {
        await readOrRefused(() => read(text));
      }
      await expect(async () => readFseProject(file("CONTROL.DAT", `A = ${run}x`), () => undefined)).rejects.toThrow(
        InputError,
      );
    },
  );
});
