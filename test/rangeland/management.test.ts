import { simulate } from "@parkland/models";
import { describe, expect, it } from "vitest";
import { parkland } from "../support/cli.ts";
import { dailySeries, steadyWeather } from "../support/probe.ts";
import { onRecords } from "./rangeland.fixture.ts";

const weather = steadyWeather(365, (day) => (day > 150 && day < 270 && day % 4 === 0 ? 22 : 0));
const AUGUST_10 = 222;

describe.each([
  ["annual-grass", "recafs"],
  ["rangeland-annuals", "sahel"],
  ["perennial-grass", "wndynam"],
  ["rangeland-annuals", "recafs"],
  ["perennial-grass", "recafs"],
])("%s in %s", (grass, model) => {
  const managed = (...events) => ({ model, grass, management: { events } });

  it("reports the forage's quality without any event", () => {
    const [year] = onRecords({ model, grass }, weather).years;
    const { grassNitrogenPercent, grassShoot, grassShootNitrogen, grassStage } = dailySeries(
      { model, grass },
      weather,
    ).columns;
    expect([year.forage, year.forageNitrogenPercent]).toEqual([0, 0]);
    expect(grassNitrogenPercent[AUGUST_10]).toBeCloseTo(
      (100 * grassShootNitrogen[AUGUST_10]) / grassShoot[AUGUST_10],
      9,
    );
    expect(year.goodForageDays).toBeGreaterThan(10);
    // The stage is that of the morning, so a day of waking shows on the next.
    const isAwake = (day) => grass !== "perennial-grass" || Math.min(grassStage[day], grassStage[day + 1]) < 2;
    const good = grassNitrogenPercent.filter((percent, day) => percent > 1 && isAwake(day));
    expect(year.goodForageDays).toBe(good.length);
  });

  it("gives the amount asked for, and books it", () => {
    const { years, balances } = onRecords(managed({ kind: "grazing", date: "08-10", days: 20, amount: 15 }), weather);
    expect(years[0].forage).toBeCloseTo(300, 6);
    expect(years[0].forageNitrogenPercent).toBeCloseTo((100 * -balances.nitrogen.flows.forageNitrogen) / 300, 6);
    expect(balances.carbon.flows.forageDryMatter).toBeCloseTo(-150, 6);
  });

  it("is cut down to the stubble", () => {
    const { grassShoot, forage } = dailySeries(
      managed({ kind: "cutting", date: "08-10", stubble: 200 }),
      weather,
    ).columns;
    expect(forage[AUGUST_10]).toBeCloseTo(grassShoot[AUGUST_10 - 1] - 200, 0);
  });

  it("takes up fertiliser", () => {
    const [plain, fed] = [0, 50].map((nitrogen) =>
      onRecords(managed({ kind: "fertiliser", date: "07-01", nitrogen }), weather),
    );
    expect(fed.balances.nitrogen.flows.fertiliserNitrogen).toBeCloseTo(50, 9);
    expect(fed.years[0].grassPeakShootNitrogen).toBeGreaterThan(plain.years[0].grassPeakShootNitrogen + 5);
  });
});

it("burns the straw of a dead sward, with its nitrogen", () => {
  const { years, balances } = simulate({
    model: "sahel",
    years: 3,
    management: { events: [{ kind: "burning", date: "2002-02-01" }] },
  });
  expect(years[1].burntLitter).toBeGreaterThan(0.95 * years[0].grassPeakShoot);
  expect(balances.nitrogen.flows.burntResidueNitrogen).toBeLessThan(-5);
});

it.each(["grazed-annuals", "clipped-perennial"])("runs the example %s", async (name) => {
  const { status, stdout } = await parkland(["run", `examples/${name}.yaml`, "--json"]);
  expect(status).toBe(0);
  const { years, warnings } = JSON.parse(stdout);
  // In some years the animals come before the annuals have grown.
  expect(warnings).toEqual(name === "grazed-annuals" ? [expect.stringContaining("found no living grass")] : []);
  expect(years.some((year) => year.forage > 500)).toBe(true);
});
