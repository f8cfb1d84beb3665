// "Published" values stand in Table III.3 of Noij et al. (1993). The rest are computed from its equations.
import { describe, expect, it } from "vitest";
import { dynamite, expectBetween, expectWithin, mean, open, stepping } from "./dynamite.fixture.ts";

describe.each([12, 24])("at %i steps a year", (steps) => {
  it("builds the soil's pools from the litter of the published vegetation", () => {
    // So much N and P that immobilisation is never cut short.
    const soil = { stepsPerYear: steps, nitrogenDeposition: 1000, initialInorganicPhosphorus: [0, 1e6, 1e5] };
    const { simulation, state } = open(300, {
      tree: { stepsPerYear: steps, coarseRootRatio: 0 },
      "soil-nutrients": soil,
    });
    const vegetation = ["mass", "nitrogen", "phosphorus", "potassium"].map((name) => [
      state("tree", name),
      state("tree", name).slice(),
    ]);
    while (simulation.clock.day < simulation.period.last) {
      simulation.advance();
      for (const [live, published] of vegetation) live.set(published);
    }
    const [C, N, P, K] = ["Carbon", "Nitrogen", "Phosphorus", "Potassium"].map((element) =>
      state("soil-nutrients", `organic${element}`),
    );
    const [stable, moderate, labile, coarseRoot, fineRoot, wood, firstCohort] = [0, 1, 2, 3, 4, 5, 6];
    const published = [
      [C[labile], 863, 0.03],
      [N[labile], 46.5, 0.03],
      [P[labile], 3.73, 0.1],
      [C[moderate], 1270, 0.03],
      [N[moderate], 66.3, 0.03],
      [P[moderate], 5.4, 0.1],
      [N[wood], 106, 0.02],
      [P[wood], 20.14, 0.02],
      [K[wood], 218, 0.02],
    ];
    const leafLitter = C.slice(firstCohort).reduce((sum, cohort) => sum + cohort);
    const computed = [
      [C[wood], 33810, 0.02],
      [C[coarseRoot], 7514, 0.02],
      [C[stable], 17350, 0.05],
      [leafLitter, 340, 0.05],
      [C[fineRoot], 697, 0.05],
    ];
    for (const [value, expected, share] of [...published, ...computed]) expectWithin(value, expected, share);
  });

  it("closes five balances over 3000 years, in which the published forest dwindles", () => {
    const { years, balances, warnings } = dynamite(3000, stepping(steps));
    expect(warnings).toEqual([]);
    expect(Object.keys(balances).sort()).toEqual(["carbon", "nitrogen", "phosphorus", "potassium", "water"]);
    for (const { residual } of Object.values(balances)) expect(Math.abs(residual)).toBeLessThan(1e-6);
    expectBetween(years[0].treeWood, 446_000, 448_000);
    expectBetween(years[99].treeWood, 280_000, 385_000);
    const end = years.slice(-50);
    expectBetween(mean(end, "treeWood"), 105_000, 210_000);
    expectBetween(mean(end, "forestLeaves"), 2500, 5000);
    expectBetween(mean(end, "forestFineRoots"), 2500, 20_000);
    expectBetween(mean(end, "forestCoarseRoots"), 1000, 14_000);
    expectBetween(mean(end, "stableCarbon"), 7000, 27_000);
    expect(mean(years.slice(0, 100), "uptakeLimitedByPhosphorus")).toBeGreaterThan(0.9);
    expect(mean(years, "woodLimitedByPotassium")).toBeGreaterThan(0.9);
  });

  it("grows the seedlings of Table I.1, which then stall", () => {
    const { years } = dynamite(100, stepping(steps, { start: "seedlings" }));
    expectBetween(years[0].forestLeaves, 2300, 4000);
    expectBetween(years[0].treeWood, 400, 700);
    expectBetween(years[4].treeWood, 4000, 8500);
    expect(Math.max(...years.map(({ treeWood }) => treeWood))).toBeLessThan(9000);
  });

  it("keeps a tall forest, and regrows one, with K left out of the wood limit", () => {
    const departure = { woodLimit: "without-potassium" };
    expect(dynamite(500, stepping(steps, departure)).years.at(-1).treeWood).toBeGreaterThan(450_000);
    expectWithin(
      dynamite(100, stepping(steps, { ...departure, start: "seedlings" })).years[99].treeWood,
      steps === 12 ? 287_000 : 252_000,
      0.05,
    );
  });
});

it("is limited mostly by N, not P, with the intercept that Table III.4 misprints", () => {
  expect(
    mean(dynamite(100, { tree: { nitrogenRatioIntercept: 8.3 } }).years, "uptakeLimitedByPhosphorus"),
  ).toBeLessThan(0.5);
});
