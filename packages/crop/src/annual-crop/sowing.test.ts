import { describe, expect, it } from "vitest";
import { codesOf, field, noticeOf, regularRain, WINDOW } from "./field.fixture.ts";

describe("sowing", () => {
  it("waits for 10 mm within two days of the window", () => {
    const early = { 100: 40, 140: 9, 150: 6, 151: 5 };
    const [year] = field(WINDOW, (day) => early[day] ?? regularRain(153)(day)).years;
    expect(year).toMatchObject({ sowingDay: 151, failedSowings: 0, harvests: 1 });
    expect(year.floweringDay).toBeGreaterThan(220);
    expect(year.harvestDay - year.floweringDay).toBe(27);
  });

  it("is repeated when the seedlings die", () => {
    const [year] = field(WINDOW, (day) => (day === 140 ? 11 : regularRain(180)(day))).years;
    expect(year).toMatchObject({ sowingDay: 180, failedSowings: 1, harvests: 1 });
  });

  it("on a date leaves the seed in dry soil until it rains", () => {
    const [dry, wet] = ["06-01", "06-29"].map((sowing) => field({ sowing }, regularRain(180)).years[0]);
    expect([dry.sowingDay, wet.sowingDay]).toEqual([152, 180]);
    expect([dry.floweringDay, dry.grainYield]).toEqual([wet.floweringDay, wet.grainYield]);
  });

  it("refuses a date that does not exist", () => {
    expect(() => field({ sowing: "06-31" })).toThrow(/crop.sowing must be first-rain, a date written MM-DD/);
  });
});

describe("what is asked of the crop happens or is reported", () => {
  const passedOver = (run) => noticeOf(run, "sowing-passed-over").message;

  it("a sowing date on which the last crop stands", () => {
    const run = field({ sowing: ["06-10", "08-01"] });
    expect(codesOf(run)).toEqual(["sowing-passed-over"]);
    expect(passedOver(run)).toMatch(/sowing of 08-01 .* last crop still held the field/);
    expect(codesOf(field({ sowing: ["06-10", "11-01"] }))).not.toContain("sowing-passed-over");
  });

  it("a window through which it stands", () => {
    const run = field({ sowingWindow: ["05-15", "07-20", "08-01", "08-20"] });
    expect(codesOf(run)).toContain("sowing-passed-over");
    expect(passedOver(run)).toContain("nothing was sown from 08-01 to 08-20");
  });

  it("a sowing date before the run's first day", () => {
    const run = field({ sowing: "06-10" }, undefined, { from: "2001-06-20", days: 195 });
    expect(passedOver(run)).toContain("starts after the sowing date 06-10");
  });

  const told = (parameters) => noticeOf(field({ rotation: ["cowpea"], ...parameters }), "species-not-in-rotation");

  it("a species, or its values, outside the rotation", () => {
    expect(told({ fillingSum: 333 }).message).toContain("has no effect: fillingSum");
    expect(told({ species: "sorghum" }).message).toContain("never sown");
    expect(told({ strawRemoved: 0.2 }) ?? told({ species: "cowpea", fillingSum: 333 })).toBeUndefined();
  });

  it("which either remedy mends", () => {
    const { remedies } = told({ species: "sorghum" });
    expect(remedies).toEqual([{ "crop.rotation": ["cowpea", "sorghum"] }, { "crop.species": "cowpea" }]);
    expect(
      told({ species: "sorghum", rotation: ["cowpea", "sorghum"] }) ?? told({ species: "cowpea" }),
    ).toBeUndefined();
  });
});
