import { simulate } from "@parkland/models";
import { describe, expect, it } from "vitest";
import { dynamite, expectBetween, mean, open } from "./dynamite.fixture.ts";

describe("ageing-pools under a grass", () => {
  it.each(["dynamite", "recafs"])("in %s, limits the yield by nitrogen until it is fertilised", (model) => {
    const yieldWith = (settings) =>
      mean(
        simulate({
          model,
          years: 5,
          tree: "none",
          grass: "annual-grass",
          "soil-nutrients": "ageing-pools",
          ...settings,
        }).years,
        "grassPeakShoot",
      );
    const plain = yieldWith({});
    const fertilised = yieldWith({ management: { events: [{ kind: "fertiliser", date: "07-10", nitrogen: 100 }] } });
    expectBetween(plain, 1000, 4000);
    expectBetween(fertilised, 1.5 * plain, yieldWith({ "soil-nutrients": "unlimited" }));
  });
});

describe("the forest on other soils", () => {
  it.each([
    ["four-pool", ["phosphorus", "potassium"]],
    ["unlimited", ["nitrogen", "phosphorus", "potassium"]],
  ])("grows on %s, and says what does not limit it", (soil, untracked) => {
    const { years, warnings, balances } = dynamite(20, { "soil-nutrients": soil });
    expect(warnings).toEqual(
      untracked.map((name) => `tree: the soil does not track ${name}, so it does not limit growth`),
    );
    for (const name of untracked) expect(balances[name].flows[`${name}Supplement`]).toBeGreaterThan(0);
    expect(years[19].treeWood).toBeGreaterThan(450_000);
    expectBetween(years[19].production, 10_000, 40_000);
  });

  it("grows less where a soil that tracks only nitrogen has little", () => {
    const poor = { use: "four-pool", initialCarbon: [0, 0, 200, 3800], initialNitrogen: [0, 0, 20, 380] };
    const production = (soil) => mean(dynamite(5, { "soil-nutrients": soil }).years, "production");
    expect(production(poor)).toBeLessThan(0.7 * production("four-pool"));
  });

  it("warns when it steps at another rate than its soil", () => {
    for (const slot of ["tree", "soil-nutrients"])
      expect(dynamite(1, { [slot]: { stepsPerYear: 24 } }).warnings.join()).toMatch(/another rate/);
  });
});

describe("with moving patches", () => {
  const scenario = {
    from: "2001-03-20",
    tree: [
      { name: "parkland", use: "parkland-tree" },
      { name: "forest", use: "tropical-forest", start: "seedlings" },
    ],
    grass: "annual-grass",
    management: {
      events: [
        { kind: "felling", date: "2002-01-10", share: 0.5, woodRemoved: 0.5 },
        { kind: "burning", date: "2002-02-10" },
      ],
    },
  };

  it.each([20, 42, 297])("keeps its books and resumes exactly after %i days", (days) => {
    const [whole, resumed] = [open(2, scenario), open(2, scenario)];
    whole.run(undefined, days);
    resumed.simulation.restore(whole.simulation.save());
    whole.run();
    resumed.run();
    expect(whole.simulation.space.patches).toBeGreaterThan(1);
    expect(resumed.simulation.save()).toEqual(whole.simulation.save());
  });
});

it.each([
  [{ tree: { matureWood: [711, 135, 1462, 450000] } }, /Write dry matter first/],
  [{ tree: { leafMin: [0.03, 0.0003, 0.004] } }, /leafMin must not exceed leafMax/],
  [
    {
      tree: {
        uptakeProfile: [
          [0.2, 0.6],
          [1, 0.4],
        ],
      },
    },
    /uptakeProfile must rise from 0 to 1/,
  ],
  [
    { tree: { fixedLeafArea: 6 }, management: { events: [{ kind: "felling", date: "01-01" }] } },
    /fixedLeafArea must be 0/,
  ],
])("refuses %j", (settings, message) => {
  expect(() => dynamite(1, settings)).toThrow(message);
});
