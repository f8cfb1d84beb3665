import { InputError, SimulationError } from "@parkland/coupler";
import { describe, expect, it } from "vitest";
import { annualGrass, perennialGrass, rangelandAnnuals } from "./index.ts";
import { codesOf, GRASSES, noticeOf, sward } from "./sward.fixture.ts";

function expectReason(run, reason: string) {
  expect(noticeOf(run, "grass-never-grows")).toMatchObject({
    level: "serious",
    message: expect.stringContaining(reason),
    values: { topic: "plants-fail" },
  });
}

describe.each(GRASSES)("$id", (grass) => {
  it("is not said to fail where it grows", () => expect(codesOf(sward(grass))).not.toContain("grass-never-grows"));

  it("names the lack of rain", () => expectReason(sward(grass, { rainOn: () => 0 }), "no rain"));

  it("says when the run ends in its season", () => {
    expect(noticeOf(sward(grass, { days: 232 }), "season-never-finished").level).toBe("caution");
    expect(codesOf(sward(grass))).not.toContain("season-never-finished");
  });

  it("says when the rain misses its printed calendar", () => {
    const parameters = grass === rangelandAnnuals ? { endOfGrowthDay: 270 } : {};
    const told = (monthlyRain) => noticeOf(sward(grass, { parameters, site: { monthlyRain } }), "rain-outside-season");
    const north = [0, 0, 3, 12, 35, 80, 170, 210, 110, 25, 1, 0];
    expect(told([...north.slice(6), ...north.slice(0, 6)])).toMatchObject({
      level: "serious",
      message: expect.stringContaining("site.calendar=from-rain"),
    });
    expect(told(north)).toBeUndefined();
  });
});

it("names cold, darkness, a lack of nitrogen, and rain outside the window", () => {
  const cold = sward(annualGrass, { days: 206, given: { minTemperature: -2, maxTemperature: 4 } });
  expectReason(cold, "too cold");
  expect(codesOf(cold)).toContain("grass-too-cold");
  expectReason(sward(annualGrass, { given: { shortwave: 0.5, absorbablePar: 0.25 } }), "lacks light");
  expectReason(sward(annualGrass, { given: { nitrogenGranted: 0 } }), "lacks nitrogen");
  const early = sward(annualGrass, { rainOn: (day) => (day < 90 && day % 4 === 0 ? 22 : 0) });
  expectReason(early, "days 180 to 240");
  expect(noticeOf(early, "season-without-grass").remedies).toEqual([{ "site.calendar": "from-rain" }]);
});

it("warns when the set growth dilutes the nitrogen past belief", () => {
  const run = sward(rangelandAnnuals, { parameters: { growthRate: 200 }, given: { availableNitrogen: 0.02 } });
  expect(noticeOf(run, "nitrogen-diluted")).toMatchObject({
    level: "caution",
    message: expect.stringContaining("under 0.3% nitrogen"),
  });
});

it.each(
  [
    [annualGrass, { optimumNitrogenShare: 0.1 }, "grass.optimumNitrogenShare times maxLeafNitrogen must exceed"],
    [annualGrass, { seedlingLeafNitrogen: 1e-7 }, "grass.seedlingLeafNitrogen must not exceed"],
    [perennialGrass, { maxRootNitrogen: 0.001 }, "grass.maxRootNitrogen must be at least minRootNitrogen"],
  ].map(([grass, parameters, message]) => ({ grass, parameters, message })),
)("refuses $parameters", ({ grass, parameters, message }) => {
  expect(() => sward(grass, { parameters })).toThrow(message);
  expect(() => sward(grass, { parameters })).toThrow(InputError);
});

it("stops at an incredible production, naming the day", () => {
  const attempt = () => sward(annualGrass, { parameters: { lightUseEfficiency: 20, dimLightEfficiency: 20 } });
  expect(attempt).toThrow(/On 2001-07-\d\d, grass \(annual-grass\) stopped the run: production exceeds 1000/);
  expect(attempt).toThrow(SimulationError);
});
