import { simulate } from "@parkland/models";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { startSimulation, steadyWeather } from "../support/probe.ts";
import { mean, onRecords, rainFrom } from "./rangeland.fixture.ts";

const everyKind = [
  { kind: "grazing", date: "07-15", until: "09-15", amount: 10, stubble: 100 },
  { kind: "cutting", date: "2002-08-10", stubble: 0 },
  { kind: "burning", date: "2001-09-20", everyDays: 200 },
  { kind: "fertiliser", date: "07-01", nitrogen: 20 },
];

describe.each(["rangeland-annuals", "perennial-grass"])("%s", (grass) => {
  it.each([
    ["recafs", "under scattered trees"],
    ["dynamite", "in the wet tropics"],
    ["brolsma", "in the Netherlands"],
  ])("grows year after year in %s, %s", (model) => {
    const { years } = simulate({ model, grass, years: 6, ...(model === "recafs" ? {} : { tree: "none" }) });
    for (const { grassPeakShoot } of years) {
      expect(grassPeakShoot).toBeGreaterThan(500);
      expect(grassPeakShoot).toBeLessThan(8000);
    }
  });

  it("grows less in shade", () => {
    const { years } = simulate({
      model: "recafs",
      grass,
      years: 2,
      "soil-water": "unlimited",
      "soil-nutrients": "unlimited",
    });
    expect(mean(years, "grassPeakShoot.crown")).toBeLessThan(0.9 * mean(years, "grassPeakShoot.open"));
  });

  it("grows in a southern rainy season", () => {
    const { years } = onRecords(
      { model: "wndynam", grass },
      rainFrom(1, 1460, (day) => ((day + 60) % 365 < 130 && day % 4 === 0 ? 20 : 0)),
    );
    for (const year of years.slice(1)) expect(year.grassPeakShoot).toBeGreaterThan(2000);
  });
});

it("wetting-front drains a wet climate, and never shows more than field capacity", () => {
  const simulation = startSimulation(
    { model: "wndynam" },
    steadyWeather(730, (day) => (day % 2) * 30),
  );
  const moisture = simulation.layout.channel(simulation.plan.channels.find(({ key }) => key === "soilMoisture")).values;
  let wettest = 0;
  while (simulation.clock.day < simulation.period.last) {
    simulation.advance();
    simulation.audit();
    wettest = Math.max(wettest, ...moisture);
  }
  expect(wettest).toBeCloseTo(0.13, 9);
  expect(-simulation.balances().water.flows.drainage).toBeGreaterThan(7000);
});

const assemblies = fc.record({
  model: fc.constantFrom("sahel", "wndynam", "ndynam", "recafs"),
  grass: fc.constantFrom("rangeland-annuals", "perennial-grass", "annual-grass", "none"),
  tree: fc.constantFrom("none", "parkland-tree"),
  "soil-nutrients": fc.constant("fresh-residue"),
  "soil-water": fc
    .record({
      use: fc.constantFrom("wetting-front", "tipping-bucket"),
      layerThickness: fc.array(fc.double({ min: 0.02, max: 1.5, noNaN: true }), { minLength: 1, maxLength: 6 }),
    })
    .map((soil) => (soil.use === "tipping-bucket" ? { ...soil, initialWetness: "air-dry" } : soil)),
  site: fc.record({ soil: fc.constantFrom("niono-sand", "niono-loam", "lisa-g") }),
  weather: fc.record({ rainFactor: fc.constantFrom(0, 0.3, 1, 5) }),
  management: fc.record({ events: fc.subarray(everyKind) }),
  years: fc.constant(2),
});

it("keeps every stock and flow of these components from going negative, on any layers and under any management", () => {
  const check = (scenario) => {
    // The tree refuses a soil too shallow for its roots.
    fc.pre(scenario.tree === "none" || Math.max(...scenario["soil-water"].layerThickness) > 0.5);
    const simulation = startSimulation(scenario);
    const stocks = simulation.plan.parts
      .filter((part) => part.component.id !== "annual-grass" && part.name !== "tree")
      .flatMap((part) => Object.entries(simulation.layout.state(part)));
    const flows = simulation.plan.channels.filter(
      ({ quantity, writer }) =>
        (quantity.flow || quantity.name === "percolation") &&
        writer &&
        !["annual-grass", "parkland-tree"].includes(writer.part.component.id),
    );
    const watched = [...stocks, ...flows.map((channel) => [channel.key, simulation.layout.channel(channel)])];
    while (simulation.clock.day < simulation.period.last) {
      simulation.advance();
      simulation.audit();
      for (const [name, { values }] of watched)
        for (const value of values) if (!(value > -1e-12)) expect.fail(`${name} is ${value}`);
    }
  };
  fc.assert(fc.property(assemblies, check), { seed: 1, numRuns: 40 });
});

it.each(["sahel", "wndynam", "ndynam"])("%s resumes exactly from any day", (model) => {
  const scenario = { model, years: 2, management: { events: everyKind } };
  const runTo = (simulation, day: number) => {
    while (simulation.clock.day < day) {
      simulation.advance();
      simulation.audit();
    }
    return simulation;
  };
  const whole = startSimulation(scenario);
  const { first, last } = whole.period;
  const saves = [20, 170, 200, 262, 290, 340, 586].map((day) => runTo(whole, first + day).save());
  const end = runTo(whole, last).save();
  for (const saved of saves) {
    const resumed = startSimulation(scenario);
    resumed.restore(saved);
    expect(runTo(resumed, last).save().buffers).toEqual(end.buffers);
  }
});
