import { Simulation } from "@parkland/coupler";
import { components, models, resolveScenario, simulate } from "@parkland/models";
import { soils } from "@parkland/quantities";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const brolsma = (years, settings = {}) => simulate({ model: "brolsma", years, ...settings });
const total = ({ years }, name) => years.reduce((sum, year) => sum + year[name], 0);
const idsIn = (slot) => components.filter((component) => component.slot === slot).map(({ id }) => id);

function expectClosed({ balances }) {
  for (const balance of Object.values(balances))
    expect(Math.abs(balance.residual)).toBeLessThanOrEqual(1e-9 * (Math.abs(balance.in) + Math.abs(balance.out)));
}

it("closes its balances on any soil, at any depth, in any climate and with any number of species", () => {
  const depth = fc.oneof(
    fc.constantFrom("none", 0),
    fc.integer({ min: 1, max: 400 }).map((cm) => cm / 100),
  );
  const settings = fc.tuple(
    fc.constantFrom(...soils.map(({ id }) => id)),
    depth,
    fc.constantFrom("de-bilt", "segou"),
    fc.integer({ min: 1, max: 5 }),
    fc.constantFrom(52, 13, 80, -40),
  );
  fc.assert(
    fc.property(settings, ([soil, groundwaterDepth, climate, species, latitude]) => {
      const tree = Array.from({ length: species }, (_, i) => ({
        name: `species${i}`,
        initialBiomass: 0.2 + 4 * i,
        mortality: 0.2,
      }));
      expectClosed(
        brolsma(4, { site: { soil, latitude }, weather: { climate }, "soil-water": { groundwaterDepth }, tree }),
      );
    }),
    { seed: 1, numRuns: 25 },
  );
});

it("lets a tall stand starve a short one of the same species", () => {
  const run = brolsma(10, {
    tree: [{ name: "tall", initialBiomass: 8 }, { name: "short" }],
    "soil-water": { groundwaterDepth: 0.45 },
  });
  expect(run.years[9]["treeWood.short"]).toBeLessThan(
    0.1 * brolsma(10, { tree: [{ name: "short" }] }).years[9].treeWood,
  );
  expect(run.years[9]["treeWood.tall"]).toBeGreaterThan(80_000);
});

it("kills both species in the same years, which the seed decides", () => {
  const deaths = (seed, name) =>
    brolsma(12, {
      seed,
      site: { soil: "loamy-sand" },
      tree: { mortality: 0.5 },
      "soil-water": { groundwaterDepth: 0.2 },
    }).years.map((year) => year[`treeDeaths.${name}`]);
  expect(deaths(1, "wet")).toEqual(deaths(1, "dry"));
  expect(deaths(1, "wet")).not.toEqual(deaths(2, "wet"));
});

it("starves a stand in a waterlogged soil, and books its new store", () => {
  const run = brolsma(3, { "soil-water": { groundwaterDepth: 0 }, tree: { initialBiomass: 10 } });
  expect(total(run, "treeDeaths.dry")).toBeGreaterThan(1);
  expect(run.years[2]["treeWood.dry"]).toBeCloseTo(2000, 6);
  expect(run.balances.carbon.flows.seedlingDryMatter).toBeGreaterThan(0);
});

it("tells the starving of a grown stand from that of seedlings, without a warning", () => {
  const starving = (years) => brolsma(years).notices.filter(({ code }) => code.endsWith("starved"));
  const kinds = (years) => [...new Set(starving(years).map(({ level, code }) => `${level} ${code}`))].sort();
  expect(kinds(2)).toEqual(["note stand-starved"]);
  expect(kinds(50)).toEqual(["note grown-stand-starved", "note stand-starved"]);
});

it("draws water up from a shallow table, and never from none", () => {
  const summer = (groundwaterDepth) =>
    brolsma(undefined, {
      from: "2001-04-01",
      to: "2001-08-31",
      weather: { rainFactor: 0 },
      tree: { initialBiomass: 8 },
      "soil-water": { groundwaterDepth },
    }).years[0];
  const shallow = summer(0.2);
  expect(-shallow.drainage).toBeGreaterThan(0.8 * shallow.transpiration);
  expect(summer("none").drainage).toBe(0);
  const falling = summer({ "2001-04-01": 0.2, "2001-06-01": 0.2, "2001-06-10": 3 });
  expect(falling.transpiration).toBeLessThan(0.8 * shallow.transpiration);
  expect(falling.transpiration).toBeGreaterThan(2 * summer(3).transpiration);
});

it("gives nearly the same decade with 48 half-hours", () => {
  const [gauss, halfHours] = ["gauss", "half-hours"].map((daySampling) =>
    total(brolsma(10, { tree: { daySampling } }), "transpiration"),
  );
  expect(halfHours).not.toBe(gauss);
  expect(halfHours / gauss).toBeCloseTo(1, 2);
});

it("asks for the vapour pressure only when told to use it", () => {
  const weather = { climate: { rain: 60, rainDays: 15, tmin: 8, tmax: 18, radiation: 2 } };
  expect(brolsma(1, { weather }).days).toBe(365);
  expect(() => brolsma(1, { weather, tree: { humidity: "from-weather" } })).toThrow(/has no vapourPressure/);
  const inSahel = (humidity) =>
    total(
      brolsma(1, {
        weather: { climate: "segou" },
        site: { latitude: 13.4 },
        tree: { humidity },
        "soil-water": "unlimited",
      }),
      "transpiration",
    );
  expect(inSahel("from-weather")).not.toBeCloseTo(inSahel("from-tmin"), 0);
});

it("refuses thresholds in the wrong order", () => {
  expect(() => brolsma(1, { tree: { stomataShutAt: -0.01 } })).toThrow(
    /tree.dry.stomataShutAt must be below stomataNarrowAt/,
  );
});

describe("swaps", () => {
  const others = models.map(({ id }) => id).filter((id) => id !== "brolsma");
  const ours = [{ "soil-water": "groundwater" }, { radiation: "layered-crowns" }, { tree: "hydraulic-tree" }];

  it.each(others.flatMap((model) => ours.map((swap) => [model, swap])))("%s runs with %j", (model, swap) => {
    const run = simulate({
      model,
      years: 3,
      ...(model === "dynamite" && "tree" in swap && { weather: "generator" }),
      ...swap,
    });
    expectClosed(run);
    expect(total(run, "transpiration")).toBeGreaterThan(0);
  });

  it.each(
    ["evaporation", "radiation", "soil-water", "soil-nutrients", "grass"].flatMap((slot) =>
      idsIn(slot).map((id) => [slot, id]),
    ),
  )("brolsma grows wood with %s=%s", (slot, id) => {
    const run = brolsma(3, { [slot]: id });
    expectClosed(run);
    expect(run.years[2].treeWood).toBeGreaterThan(4000);
  });

  it("grows less on a soil poor in nitrogen, to which it gives its litter", () => {
    const poor = brolsma(10, {
      "soil-nutrients": { use: "four-pool", initialCarbon: [0, 0, 200, 3800], initialNitrogen: [0, 0, 20, 380] },
    });
    expect(poor.years[9].treeWood).toBeLessThan(0.9 * brolsma(10).years[9].treeWood);
    expect(poor.years[9].soilCarbon).toBeGreaterThan(4000);
    expect(poor.balances.nitrogen.flows.nitrogenSupplement).toBe(0);
  });

  it.each([100, 500])("resumes exactly after %d days, on moving patches and a moving water table", (days) => {
    const { plan, period, environment } = resolveScenario({
      model: "recafs",
      years: 2,
      radiation: "layered-crowns",
      "soil-water": { use: "groundwater", groundwaterDepth: [2, 2, 2, 2, 2, 2, 1, 0.5, 0.5, 1, 2, 2] },
      tree: [
        { name: "acacia", use: "parkland-tree" },
        { name: "thicket", use: "hydraulic-tree", mortality: 1 },
      ],
    });
    const [whole, resumed] = [0, 1].map(() => new Simulation(plan, period, environment));
    const runTo = (simulation, last) => {
      while (simulation.clock.day < last) {
        simulation.advance();
        simulation.audit();
      }
    };
    runTo(whole, period.first + days);
    resumed.restore(whole.save());
    for (const simulation of [whole, resumed]) runTo(simulation, period.last);
    expect(resumed.save().buffers).toEqual(whole.save().buffers);
  });
});
