import { assemble, InputError, Simulation } from "@parkland/coupler";
import { resolveScenario, run, simulate } from "@parkland/models";
import fc from "fast-check";
import { lastValueFrom, take, toArray } from "rxjs";
import { describe, expect, it } from "vitest";
import { dailySeries, meanOf, peek, startSimulation, steadyWeather } from "../support/probe.ts";

const recafs = { model: "recafs" };
const firstDayWith = (series, from = 1) => series.findIndex((value, day) => day >= from && value > 0);
const monsoon = (day) => (day >= 170 && day <= 270 && day % 4 === 2 ? 25 : 0);

describe("conservation", () => {
  const scenarios = fc.record({
    model: fc.constant("recafs"),
    years: fc.constant(3),
    seed: fc.nat(),
    weather: fc.record({ rainFactor: fc.double({ min: 0.1, max: 2.5, noNaN: true }) }),
    tree: fc.record({
      density: fc.oneof(fc.constantFrom(1, 18.8, 166, 400), fc.integer({ min: 1, max: 400 })),
      litterFall: fc.constantFrom("under-crown", "even"),
      leafHabit: fc.constantFrom("deciduous", "evergreen"),
      leafMassReuse: fc.constantFrom(0, 0.3),
    }),
    grass: fc.record({
      finalStage: fc.constantFrom(1.5, 2.1),
      stressThreshold: fc.constantFrom(0.01, 0.8),
      exportShare: fc.constantFrom(0, 0.5),
      leafMassReuse: fc.constantFrom(0, 0.3),
    }),
    "soil-water": fc.oneof(
      fc.record({ surfaceFlow: fc.constantFrom("runoff", "run-on", "none") }),
      fc.constant("unlimited"),
    ),
    "soil-nutrients": fc.constantFrom("four-pool", "four-pool", "unlimited"),
  });

  it("closes water, carbon and nitrogen to 1e-9 of throughput from 1 to 400 trees per ha", () => {
    fc.assert(
      fc.property(scenarios, (scenario) => {
        const { balances } = simulate(scenario);
        expect(balances.water.in).toBeGreaterThan(0);
        for (const balance of Object.values(balances)) {
          expect(Math.abs(balance.residual)).toBeLessThanOrEqual(1e-9 * Math.max(balance.in, balance.out));
        }
      }),
      { seed: 1995, numRuns: 60 },
    );
  });

  it("keeps within the ranges of the report's Table 5.2 on every day", () => {
    fc.assert(
      fc.property(scenarios, (scenario) => {
        const simulation = startSimulation({ ...scenario, years: 1, "soil-nutrients": "four-pool" });
        const within = (key, min, max) =>
          peek(simulation, key).every((value) => value >= min - 1e-12 && value <= max + 1e-12);
        const granted = (grant, claim) =>
          peek(simulation, grant).every(
            (value, cell) =>
              simulation.space.areas[Math.floor(cell / 10)] === 0 ||
              (value >= 0 && value <= peek(simulation, claim)[cell] + 1e-12),
          );
        for (let day = 1; day <= 365; day++) {
          simulation.advance();
          expect(within("lightTransmission", 0, 1) && within("treeLightShare.tree", 0, 1)).toBe(true);
          expect(within("soilMoisture", 0.017, 0.211) && within("availableNitrogen", 0, Infinity)).toBe(true);
          expect(
            within("treeWaterStress.tree", 0, 1) &&
              within("grassWaterStress", 0, 1) &&
              within("throughfall", 0, Infinity),
          ).toBe(true);
          expect(granted("nitrogenUptake.tree", "nitrogenClaim.tree")).toBe(true);
        }
      }),
      { seed: 1995, numRuns: 15 },
    );
  });
});

describe("repeatability", () => {
  it("gives the same A before and after B", () => {
    const a = { ...recafs, years: 3 };
    const before = simulate(a);
    expect(simulate({ ...a, seed: 2, tree: { density: 200 } }).years).not.toEqual(before.years);
    expect(simulate(a)).toEqual(before);
  });

  it("does not depend on the order of the components", () => {
    const { plan, period, environment } = resolveScenario({ ...recafs, years: 1 });
    const instances = plan.parts.map(({ component, parameters }) => ({ component, parameters }));
    const endState = (list) => {
      const simulation = new Simulation(assemble(list), period, environment);
      for (let day = 0; day < 260; day++) simulation.advance();
      return simulation.save();
    };
    const expected = endState(instances);
    const shuffles = fc.shuffledSubarray(instances, { minLength: instances.length });
    fc.assert(
      fc.property(shuffles, (list) => void expect(endState(list)).toEqual(expected)),
      { seed: 1, numRuns: 10 },
    );
  });

  it("starts afresh for every subscriber, and can be cancelled", async () => {
    const events = run({ ...recafs, years: 2 }, { daily: true });
    const [first, second] = [await lastValueFrom(events.pipe(toArray())), await lastValueFrom(events.pipe(toArray()))];
    expect(second).toEqual(first);
    expect(first.filter(({ type }) => type === "day")).toHaveLength(730);
    expect(first.at(-1).summary).toEqual(simulate({ ...recafs, years: 2 }));
    expect((await lastValueFrom(run({ ...recafs, years: 20000 }).pipe(take(3)))).year.year).toBe(2002);
  });
});

describe("the season", () => {
  it("starts by the calendar in potential production: leaves on day 150, grass on day 185", () => {
    const { columns } = dailySeries(
      { ...recafs, "soil-water": "unlimited", "soil-nutrients": "unlimited" },
      steadyWeather(365, () => 0),
    );
    expect([firstDayWith(columns.treeLeaves), firstDayWith(columns["production.grass"])]).toEqual([150, 185]);
    expect(columns.treeLeaves.findLastIndex((mass) => mass > 0)).toBe(240 + 89);
  });

  it("sheds the leaves in a drought, and flushes again after rain", () => {
    const rain = (day) => (day === 150 ? 20 : day > 225 ? monsoon(day) : 0);
    const { columns } = dailySeries(
      { ...recafs, grass: "none", "soil-water": { initialWetness: "air-dry" } },
      steadyWeather(365, rain),
    );
    expect([columns.treeLeaves[155] > 0, columns.treeLeaves[220], firstDayWith(columns.treeLeaves, 220)]).toEqual([
      true,
      0,
      229,
    ]);
  });

  it("keeps an evergreen in leaf while it has water, and brings it back after every drought", () => {
    const evergreen = { ...recafs, years: 6, tree: { leafHabit: "evergreen" } };
    expect(
      Math.min(...dailySeries({ ...evergreen, "soil-water": "unlimited" }).columns.treeLeaves.slice(180)),
    ).toBeGreaterThan(50);
    const { treeLeaves } = dailySeries(evergreen).columns;
    expect(treeLeaves.slice(365).includes(0)).toBe(true);
    for (let year = 0; year < 6; year++) expect(treeLeaves[365 * year + 270]).toBeGreaterThan(20);
  });

  it("lets failed grass emerge again, but not harvested grass", () => {
    const rain = (day) => (day === 180 ? 28 : day > 215 ? monsoon(day) : 0);
    const scenario = { ...recafs, tree: "none", weather: "records" };
    const failing = simulate({ ...scenario, grass: { stressThreshold: 0.9 } }, { weather: steadyWeather(365, rain) });
    expect(failing.years[0].grassEmergences).toBe(2);
    expect(failing.warnings.join()).toContain("died of drought");
    const early = simulate(
      { ...scenario, grass: { vegetativeRate: 0.2, reproductiveRate: 0.2 } },
      { weather: steadyWeather(365, monsoon) },
    );
    expect(early.years[0].grassEmergences).toBe(1);
  });
});

describe("the responses", () => {
  const grassAlone = (changes) => meanOf(simulate({ ...recafs, years: 8, tree: "none", ...changes }), "grassPeakShoot");

  it("lowers the yield with each limitation, and with a lack of phosphorus", () => {
    const yields = [
      grassAlone({ "soil-water": "unlimited", "soil-nutrients": "unlimited" }),
      grassAlone({ "soil-nutrients": "unlimited" }),
      grassAlone({}),
      grassAlone({ grass: { leafPhosphorus: [[0, 0.0005]] } }),
    ];
    for (let i = 1; i < yields.length; i++) expect(yields[i]).toBeLessThan(0.95 * yields[i - 1]);
  });

  it("has three subareas, then two, then one, as the trees crowd", () => {
    const subareas = (density) =>
      [...startSimulation({ ...recafs, tree: { density } }).space.areas].filter((area) => area > 0).length;
    expect([18, 19, 166, 167].map(subareas)).toEqual([3, 2, 2, 1]);
  });
});

describe("the report's checks", () => {
  it.each([
    [
      {
        radiation: {
          shadePattern: [
            [0, 0],
            [4, 0.8],
          ],
        },
      },
      "radiation.shadePattern must rise from 0 to 1",
    ],
    [{ "soil-water": { layerThickness: [1, 1] } }, "soil-water.initialMoisture has 10 values for 2 layers"],
    [{ "soil-nutrients": { initialCarbon: [1, 2] } }, "soil-nutrients.initialCarbon must have 4 values"],
  ])("refuses %j", (changes, message) => {
    const attempt = () => startSimulation({ ...recafs, ...changes });
    expect(attempt).toThrow(message);
    expect(attempt).toThrow(InputError);
  });

  it.each([
    [{}, { wind: 30, vapourPressure: 0.5 }, "potential evaporation exceeded 20 mm/d"],
    [{}, { vapourPressure: 5 }, "vapour pressure exceeded saturation"],
    [{}, { radiation: 1, vapourPressure: 0.5 }, "net radiation was negative"],
    [{}, { radiation: 32 }, "radiation exceeded that at the top of the atmosphere"],
    [{ "soil-water": { initialMoisture: Array(10).fill(0.3) } }, {}, "was set to air dry or field capacity"],
    [{ "soil-nutrients": "unlimited" }, {}, "does not track nitrogen"],
  ])("tells of %j with weather %j", (changes, weather, message) => {
    const { notices } = simulate(
      { ...recafs, ...changes, weather: "records" },
      { weather: steadyWeather(365, () => 0, weather) },
    );
    expect(notices.map((notice) => notice.message).join("\n")).toContain(message);
  });
});
