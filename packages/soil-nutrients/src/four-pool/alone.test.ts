import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { fourPool } from "./index.ts";

const NO_PLANTS = ["litterDryMatter", "litterNitrogen", "litterPhosphorus", "nitrogenClaim", "phosphorusClaim"];

it("lets humus decay beneath nitrogen-poor straw only if a shortage slows just the poor pools", () => {
  const straw = { initialCarbon: [0, 5000, 0, 5000], initialNitrogen: [0, 30, 0, 500], rainNitrogen: 0 };
  const [halted, going] = ["slows-all", "slows-poor-pools"].map(
    (nitrogenShortage) =>
      runAlone(fourPool, { years: 1, without: NO_PLANTS, parameters: { ...straw, nitrogenShortage } }).years[0],
  );
  expect(halted.soilRespiration).toBe(0);
  expect(going.soilRespiration).toBeGreaterThan(200);
});

it("decomposes nothing in a clay at wilting point, as its thresholds follow the soil", () => {
  const drySeason = (parameters) => runAlone(fourPool, { days: 90, parameters, site: { soil: "silty-clay-loam" } });
  const [moved, kept] = [{}, { thresholds: "as-given" }].map(drySeason);
  expect(moved.years[0].mineralisation).toBeCloseTo(0, 6);
  expect(moved.notices).toMatchObject([
    { code: "thresholds-follow-soil", remedies: [{ "soil-nutrients.thresholds": "as-given" }] },
  ]);
  expect(kept.years[0].mineralisation).toBeGreaterThan(1);
  expect(kept.notices).toMatchObject([
    { code: "decomposition-thresholds", remedies: [{ "soil-nutrients.thresholds": "follow-soil" }] },
  ]);
});

it("says when nothing claims its phosphorus", () => {
  const notices = (without) => runAlone(fourPool, { days: 1, parameters: { phosphorus: true }, without }).notices;
  expect(notices([])).toEqual([]);
  expect(notices(["phosphorusClaim"])).toMatchObject([{ level: "caution", code: "phosphorus-unclaimed" }]);
});

it.each([
  [{ initialCarbon: [1] }, /initialCarbon must have 4 values/],
  [{ decompositionSlows: 0.05 }, /must exceed decompositionStops \(0.064\)/],
  [{ softLitterToPool3: 0.6, softLitterToPool4: 0.6 }, /softLitterToPool4 and softLitterToPool3 must add up/],
])("refuses %j", (parameters, message) => expect(() => runAlone(fourPool, { parameters })).toThrow(message));
