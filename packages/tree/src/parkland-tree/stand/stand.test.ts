import { expect, it } from "vitest";
import { grow } from "../trees.fixture.ts";

it("takes the size as a stem or a crown diameter, or both", () => {
  const sized = (size) => grow({ species: "shea", ...size }, { days: 1 }).years[0];
  expect(sized({ stemDiameter: 20 }).stemDiameter).toBeCloseTo(20, 1);
  expect(sized({ crownDiameter: 6 }).crownDiameter).toBeCloseTo(6, 1);
  expect(sized({ stemDiameter: 20, crownDiameter: 9 })).toMatchObject({
    stemDiameter: expect.closeTo(20, 1),
    crownDiameter: expect.closeTo(9, 1),
  });
  expect(() => sized({ crownDiameter: 30 })).toThrow(/widest crown is 13.8 m/);
});

it("follows Weibull's survival, and adds what is planted", () => {
  const ageing = grow({ ageing: true, mortality: 0.01, lifespan: 20, initialAge: 10 }, { years: 10 });
  expect(ageing.years[9].treeDensity).toBeCloseTo(10 * Math.exp(-0.1 - 1 + 0.5 ** 4), 1);
  expect(grow({ planting: 2 }).years[2].treeDensity).toBeCloseTo(16, 9);
});

it.each([
  [{ pruningShare: [0, 0.5], branchExportShare: 1, woodExportShare: 1 }, [700, 2700, 200]],
  [{ fellingShare: [0, 0.4], woodExportShare: 0.5 }, [680, 2040, 200]],
  [{ fellingShare: [0, 1], woodExportShare: 1 }, [3400, 34, 2]],
])("prunes, thins and replants, booking the wood: %j", (given, expected) => {
  const [{ timber, treeWood, stemPerTree }] = grow({}, { days: 2, given }).years;
  expect([timber, treeWood, stemPerTree]).toEqual(expected.map((value) => expect.closeTo(value, 0)));
});
