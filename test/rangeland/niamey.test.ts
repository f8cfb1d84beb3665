import { expect, it } from "vitest";
import { nigerWeather } from "../support/niger.ts";
import { describeWithData } from "../support/shared-data.ts";
import { expectWithin, mean, onRecords } from "./rangeland.fixture.ts";

function atNiamey(scenario) {
  const { columns, ...series } = nigerWeather("Niamey");
  return onRecords(scenario, { ...series, columns: { rain: columns.rain } });
}

function driestAndWettest(model: string) {
  const years = atNiamey({ model }).years.toSorted((a, b) => a.rain - b.rain);
  return [years.slice(0, 10), years.slice(-10)];
}

describeWithData("Niamey, 1951-1980, on rain alone", () => {
  it.each(["sahel", "wndynam", "ndynam"])("%s closes its balances", (model) => {
    const { years, balances } = atNiamey({ model });
    expect(years).toHaveLength(30);
    for (const element of ["water", "nitrogen", "carbon"])
      expect(Math.abs(balances[element].residual / balances[element].in)).toBeLessThan(1e-12);
  });

  it("sahel gives less but richer forage in dry years", () => {
    const [dry, wet] = driestAndWettest("sahel");
    expect(mean(dry, "grassPeakShoot")).toBeLessThan(0.7 * mean(wet, "grassPeakShoot"));
    expect(mean(dry, "grassPeakNitrogenPercent")).toBeGreaterThan(1.25 * mean(wet, "grassPeakNitrogenPercent"));
  });

  it("wndynam does not: its nitrogen runs out before its water does", () => {
    const [dry, wet] = driestAndWettest("wndynam");
    for (const field of ["grassPeakShoot", "grassPeakNitrogenPercent"])
      expectWithin(0.05, mean(dry, field), mean(wet, field), field);
  });

  it("repeated clipping depletes the perennial, the more so the more often", () => {
    const regimes = [
      [],
      [{ date: "08-15" }],
      [{ date: "07-15", everyDays: 30, until: "09-30" }],
      [{ date: "07-01", everyDays: 15, until: "09-20" }],
    ];
    const runs = regimes.map(
      (cuts) =>
        atNiamey({ model: "wndynam", management: { events: cuts.map((cut) => ({ kind: "cutting", ...cut })) } }).years,
    );
    for (const field of ["grassRoot", "grassRootNitrogen"]) {
      const late = runs.map((years) => mean(years.slice(20), field));
      for (let i = 1; i < late.length; i++) expect(late[i]).toBeLessThan(late[i - 1]);
      expect(late[3]).toBeLessThan(0.3 * late[0]);
    }
    for (const years of runs.slice(1)) expect(mean(years.slice(20), "forage")).toBeLessThan(0.6 * years[0].forage);
  });
});
