import { describe, expect, it } from "vitest";
import { dynamite, expectBetween, expectWithin, mean, open, TAI_RAIN } from "./dynamite.fixture.ts";

const closedCanopy = { tree: { fixedLeafArea: 6 }, "soil-nutrients": "unlimited" };

describe("a Taï year at a leaf area index of 6, against the equations solved by the month", () => {
  it("intercepts 295 mm, transpires 1069.8 and evaporates 101.5", () => {
    const year = dynamite(2, closedCanopy).years[1];
    expect(year.rain).toBeCloseTo(1832, 9);
    expectWithin(year.interception, 295, 0.01);
    expectWithin(year.transpiration, 1069.8, 0.01);
    expectWithin(year.evaporation, 101.5, 0.01);
  });

  it.each([
    [12, 917],
    [24, 907],
  ])("drains, summed over %i steps, %i mm from the topsoil", (steps, expected) => {
    const { port, run } = open(2, closedCanopy);
    let [net, downward] = [0, 0];
    run(undefined, 365);
    run(({ dayOfMonth, daysInMonth }) => {
      net += port("percolation")[0];
      if (dayOfMonth !== daysInMonth && !(steps === 24 && dayOfMonth === 15)) return;
      downward += Math.max(0, net);
      net = 0;
    });
    expectWithin(downward, expected, 0.03);
  });
});

describe("the findings of chapter 5 on the maximum percolation rate, tried with Taï rain", () => {
  function balance(rate, weather = {}) {
    const years = dynamite(10, {
      ...closedCanopy,
      weather,
      "soil-water": { topsoilMaxPercolation: rate, subsoilMaxPercolation: rate },
    }).years.slice(5);
    const rise = mean(years, "capillaryRise");
    return { transpiration: mean(years, "transpiration"), rise, percolation: mean(years, "drainage") + rise };
  }
  const times = (share) => ({ rain: TAI_RAIN.map((rain) => rain * share) });

  const sensitivity = (weather) => balance(50, weather).transpiration - balance(5, weather).transpiration;

  it("holds: transpiration climbs steeply above 5 mm/d, and levels off from 20", () => {
    const [low, middle, high, free] = [5, 10, 20, 1000].map((rate) => balance(rate));
    expect(low.transpiration).toBeLessThan(0.5 * free.transpiration);
    expectBetween(middle.transpiration, low.transpiration, high.transpiration);
    expectWithin(high.transpiration, free.transpiration, 0.03);
    expectWithin(high.percolation, free.percolation, 0.03);
  });

  it("holds: transpiration has a minimum, and percolation a maximum, at a low rate", () => {
    const [lower, critical, higher] = [2, 4, 10].map((rate) => balance(rate));
    expect(critical.transpiration).toBeLessThan(Math.min(lower.transpiration, higher.transpiration));
    expect(critical.percolation).toBeGreaterThan(Math.max(lower.percolation, higher.percolation));
  });

  it("holds: the full rain gives more percolation and sensitivity than a half or a quarter, and less rise", () => {
    const [quarter, half, whole] = [0.25, 0.5, 1].map((share) => balance(20, times(share)));
    expect(quarter.percolation).toBeCloseTo(0, 6);
    expect(quarter.transpiration).toBeLessThan(whole.transpiration);
    expectBetween(half.percolation, 1, whole.percolation);
    expectBetween(half.rise, whole.rise, quarter.rise);
    expect(sensitivity({})).toBeGreaterThan(5 * Math.max(sensitivity(times(0.5)), sensitivity(times(0.25))));
  });

  it("holds: rain in half of each month percolates a little more", () => {
    expectBetween(balance(20, { wetSpell: 0.5 }).percolation / balance(20).percolation, 1.01, 1.15);
  });

  it("fails: capillary rise goes on climbing above 20 mm/d", () => {
    expect(balance(1000).rise).toBeGreaterThan(1.1 * balance(20).rise);
  });

  it("fails: transpiration does not stop in a sealed soil, because water still rises into the subsoil", () => {
    const { transpiration, rise, percolation } = balance(0.01);
    expect(percolation).toBeCloseTo(0, 6);
    expect(rise).toBeGreaterThan(100);
    expectWithin(transpiration, rise, 0.05);
  });
});

describe("capillary-boxes", () => {
  it("ponds what a tight soil cannot take, and lets it in later", () => {
    const { port, run } = open(1, { ...closedCanopy, "soil-water": { subsoilMaxPercolation: 4 } });
    const ponds = [];
    run(() => {
      ponds.push(port("ponding")[0]);
      expect(Math.max(...port("soilMoisture"))).toBeLessThanOrEqual(0.4 + 1e-12);
      expect(port("runoff")[0]).toBe(0);
    });
    expect(Math.max(...ponds)).toBeGreaterThan(50);
    expect(ponds.at(-1)).toBeLessThan(Math.max(...ponds) / 2);
  });

  it("warns of endless rise on a dry site, and without it gives no more water than it was given", () => {
    const dry = { ...closedCanopy, weather: { rain: TAI_RAIN.map((rain) => rain / 10) } };
    expect(dynamite(3, dry).warnings.join()).toMatch(/riseFromBelow/);
    const { years, warnings } = dynamite(3, { ...dry, "soil-water": { riseFromBelow: false } });
    expect(warnings).toEqual([]);
    expect(years[2].capillaryRise).toBe(0);
    expectBetween(years[2].transpiration, 50, years[2].rain);
  });
});
