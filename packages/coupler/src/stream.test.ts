import { firstValueFrom, map, take, toArray } from "rxjs";
import { expect, it } from "vitest";
import { DailyRecorder, days, formatDay, recordYears, YearlyRecorder } from "./index.ts";
import { fence, inflow, start, step, tank, tap, toys } from "./toys.fixture.ts";

const all = (stream) => firstValueFrom(stream.pipe(toArray()));

function years(simulation) {
  const recorder = new YearlyRecorder(simulation);
  return all(
    days(simulation).pipe(
      recordYears(simulation, recorder, "year ends"),
      map(() => recorder.read()),
    ),
  );
}

it("does nothing until subscribed, stops when unsubscribed, and goes on from there", async () => {
  const simulation = start(toys, 5);
  const stream = days(simulation).pipe(map(formatDay));
  expect(formatDay(simulation.clock.day)).toBe("2000-12-31");
  expect(await all(stream.pipe(take(2)))).toEqual(["2001-01-01", "2001-01-02"]);
  expect(await all(stream)).toEqual(["2001-01-03", "2001-01-04", "2001-01-05"]);
});

it("ends with the ledger's error", async () => {
  await expect(all(days(start([{ component: tap }, { component: tank, parameters: { leak: 1 } }])))).rejects.toThrow(
    "2001-02-09",
  );
});

it("sums, averages and finds peaks by calendar year", async () => {
  expect(await years(start([{ component: tap }, { component: tank }], 367))).toEqual([
    { year: 2001, days: 365, inflow: 1095, lastLevel: 1092, meanLevel: 546, peakLevel: 1092 },
    { year: 2002, days: 2, inflow: 6, lastLevel: 1098, meanLevel: 1096.5, peakLevel: 1098 },
  ]);
});

it("gives each member its own column", async () => {
  const [year] = await years(start(toys));
  expect([year.drunk, year["drunk.cow"], year["drunk.goat"]]).toEqual(
    [1080, 702, 378].map((mm) => expect.closeTo(mm, 8)),
  );
});

it("reports field means and patches, in rows that later days do not change", async () => {
  const simulation = start([{ component: tap }, { component: tank }, { component: fence([[0.25, 0.75, 0]]) }], 3);
  const recorder = new DailyRecorder(simulation);
  const rows = await all(days(simulation).pipe(map(() => recorder.read())));
  expect(recorder.columns.map(({ name }) => name)).toEqual(["inflow", "level", "level.a", "level.b", "level.c"]);
  expect(rows.slice(0, 2)).toEqual([
    [5.25, 0, 0, 0, Number.NaN],
    [5.25, 5.25, 3, 6, Number.NaN],
  ]);
});

it("continues exactly from a saved state, and refuses one from another model", () => {
  const resumed = start(toys);
  const saved = step(start(toys), 7).save();
  resumed.restore(saved);
  expect(step(resumed, 5).save()).toEqual(step(start(toys), 12).save());
  expect(() => start([...toys, { component: fence([[1, 0, 0]]) }]).restore(saved)).toThrow(
    "1 values for state/tank/stored, where this model has 3",
  );
});

it("refuses a column that a spreadsheet would take for a formula", () => {
  const sly = { ...tap, steps: { pour: { writes: { inflow: { ...inflow, report: { daily: "=1+1" } } } } } };
  expect(() => new DailyRecorder(start([{ component: sly }]))).toThrow('source (tap) reports a column "=1+1"');
});
