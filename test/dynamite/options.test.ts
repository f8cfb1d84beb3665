import { readFileSync } from "node:fs";
import { readScenarioFile, yearlyText } from "@parkland/formats";
import { resolveScenario, simulate, withValue } from "@parkland/models";
import { describe, expect, it } from "vitest";
import { dynamite, expectWithin, stepping } from "./dynamite.fixture.ts";

const codes = ({ notices }) => notices.map(({ code }) => code);
const sum = (values) => values.reduce((a, b) => a + b, 0);

describe("the two readings of the fine roots' P intercept", () => {
  it("the report's own data give its printed slope and R² with an intercept of -0.07 g/kg, not -0.7", () => {
    // g P/kg in leaves (Appendix II.1) and in roots under 6 mm (Appendix II.3, sites 1.3, 1.4, 2.2, 2.3, 3.2b, 4.2a, 4.3).
    const centred = (values) => values.map((value) => value - sum(values) / values.length);
    const leaves = [1.4, 1.9, 0.7, 0.9, 0.5, 0.65, 0.5];
    const roots = [0.79, 1.15, 0.3, 0.32, 0.14, 0.57, 0.31];
    const product = (a, b) => sum(centred(a).map((value, i) => value * centred(b)[i]));
    const slope = product(leaves, roots) / product(leaves, leaves);
    expect(slope).toBeCloseTo(0.622, 3);
    expect((slope * product(leaves, roots)) / product(roots, roots)).toBeCloseTo(0.86, 2);
    const { fineRootIntercept } = resolveScenario({ model: "dynamite" }).scenario.tree;
    expect(1000 * fineRootIntercept[1]).toBeCloseTo((sum(roots) - slope * sum(leaves)) / roots.length, 2);
  });

  it("a scenario saved before they had names keeps its intercept, and can be given the other", async () => {
    const bytes = readFileSync(new URL("../golden/format-1/dynamite.yaml", import.meta.url));
    const { scenario } = await readScenarioFile("dynamite.yaml", bytes);
    const intercept = (given) => resolveScenario(given).scenario.tree.fineRootIntercept[1];
    expect(intercept(scenario)).toBe(-0.00007);
    expect(intercept(withValue(scenario, "tree.fineRootReading", "printed"))).toBe(-0.0007);
    expect(codes(simulate({ ...scenario, tree: { ...scenario.tree, fineRootReading: "printed" } }))).toContain(
      "reading-overridden",
    );
  });
});

it("says once, under the table, that it does not hold the published forest", () => {
  const text = (settings) => yearlyText(dynamite(2, settings), [], { model: "dynamite" }).replaceAll("\n", " ");
  expect(text({}).match(/do not hold its published forest/g)).toHaveLength(1);
  expect(text({ tree: { start: "seedlings" } })).toContain("fineRootReading=printed");
  for (const tree of [{ woodLimit: "without-potassium" }, { fixedLeafArea: 6 }])
    expect(text({ tree })).not.toContain("Limit");
});

describe("the outputs of Table III.A.2", () => {
  it("start as Table III.3", () => {
    const [row] = simulate({ model: "dynamite", from: "2001-01-01", to: "2001-01-01" }).years;
    expect([
      row.forestLeafNitrogen,
      row.forestWoodPhosphorus,
      row.forestFineRootPotassium,
      row.forestCoarseRootNitrogen,
    ]).toEqual([16.5, 135, 15, 320]);
    // A month's decay has been taken on the first day.
    const soil = {
      woodLitterPotassium: 218,
      deadCoarseRootPhosphorus: 4.55,
      stableOrganicNitrogen: 1898.5,
      inertInorganicPhosphorus: 41.65,
      stableInorganicPhosphorus: 70.85,
      labileInorganicPhosphorus: 7.77,
      adsorbedPotassium: 420,
      stableOrganicCarbonToNitrogen: 27000 / 1898.5,
      woodLitterCarbonToPhosphorus: 36940 / 20.14,
    };
    for (const [column, value] of Object.entries(soil)) expectWithin(row[column], value, 0.01);
  });

  const events = [
    { kind: "felling", date: "2002-03-10", share: 0.3 },
    { kind: "burning", date: "2002-03-15" },
    { kind: "fertiliser", date: "2002-03-18", phosphorus: 20, potassium: 30 },
  ];
  it.each(["2002-02-28", "2002-03-01", "2002-03-10", "2002-03-15", "2002-03-18"])(
    "add up to the ledger's stocks on %s",
    (to) => {
      const { years, balances } = simulate({ model: "dynamite", from: "2001-01-01", to, management: { events } });
      const stocks =
        /^(forest(Leaf|Wood|FineRoot|CoarseRoot)|\w+(Organic|Inorganic|Litter)|dead\w+Root|dissolved|adsorbed|mineral)$/;
      const held = (element) =>
        sum(
          Object.entries(years[1]).flatMap(([name, value]) =>
            name.endsWith(element) && !name.startsWith("burnt") && stocks.test(name.slice(0, -element.length))
              ? value
              : [],
          ),
        );
      // The sums of Table III.3, with 420 kg/ha of adsorbed K.
      for (const [element, opening] of Object.entries({ Nitrogen: 3248, Phosphorus: 483.99, Potassium: 2494.2 }))
        expect(held(element) - opening).toBeCloseTo(balances[element.toLowerCase()].change, 6);
    },
  );

  it("account for the change in wood, and for the loss of weight of leaves", () => {
    const [first, second] = dynamite(2).years;
    expect(second.treeWood - first.treeWood).toBeCloseTo(second.forestWoodGrowth - second.forestWoodFall, 6);
    expect(second.forestLeaves - first.forestLeaves).toBeCloseTo(
      second.forestLeafGrowth - second.forestLeafFall / 0.72,
      6,
    );
  });
});

describe("steps of up to a year", () => {
  it("fit the rows of results, and caution when a run starts within one", () => {
    const { years, warnings } = dynamite(2, { ...stepping(1), site: { yearStart: "07-01" } });
    expect(years.map(({ nitrogenDeposition }) => nitrogenDeposition)).toEqual([30, 30]);
    expect(years[0].production).toBeGreaterThan(1000);
    expect(warnings).toEqual([]);
    expect(codes(dynamite(3, { ...stepping(1), from: "2001-06-01" }))).toContain("long-first-step");
  });
});
