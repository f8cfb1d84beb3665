import { describe, expect, it } from "vitest";
import { rangelandAnnuals } from "./index.ts";
import { GRASSES, noticeOf, sward } from "./sward.fixture.ts";

/** Counted from 0, on 1 January 2001. All but the first are in 2002. */
const [AUGUST_10, FEBRUARY_1, MAY_1, AUGUST_2] = [221, 396, 485, 578];

describe.each(GRASSES)("$id", (grass) => {
  const standing = (given = {}) => sward(grass, { parameters: { standingStraw: true }, days: 730, given }).columns;

  it.each([undefined, { crown: 0.2, open: 0.8 }])("burns, on the patches %j", (patches) => {
    const { grassShoot, burnt } = sward(grass, { patches, given: { fireShare: { "08-10": 0.75 } } }).columns;
    expect(burnt[AUGUST_10] / grassShoot[AUGUST_10]).toBeCloseTo(3, 9);
  });

  it("leaves no straw by default", () => {
    expect(sward(grass).years[0]).not.toHaveProperty("peakStandingStraw");
  });

  it("has straw that stands through the dry season, loses quality, and falls in the next rains", () => {
    const { standingStraw: straw, standingStrawNitrogen: nitrogen, grassShoot } = standing();
    expect(straw[FEBRUARY_1]).toBeGreaterThan(0.6 * Math.max(...grassShoot.slice(0, 365)));
    expect(straw[MAY_1] / straw[FEBRUARY_1]).toBeCloseTo(0.998 ** 89, 1);
    expect(nitrogen[MAY_1] / straw[MAY_1]).toBeLessThan(nitrogen[FEBRUARY_1] / straw[FEBRUARY_1] + 1e-12);
    expect(straw[AUGUST_2]).toBeLessThan(0.2 * straw[MAY_1]);
  });

  it("has straw that burns", () => {
    const { standingStraw, burnt } = standing({ fireShare: { "2002-02-01": 1 } });
    expect(standingStraw[FEBRUARY_1]).toBeGreaterThan(0);
    expect(burnt[FEBRUARY_1]).toBeGreaterThanOrEqual(standingStraw[FEBRUARY_1]);
    expect(standingStraw[FEBRUARY_1 + 1]).toBe(0);
  });

  it("has straw that is trampled", () => {
    const [calm, trodden] = [0, 0.01].map((trampledShare) => {
      const { standingStraw } = standing({ feedShare: 0, trampledShare });
      return standingStraw[MAY_1 + 1] / standingStraw[MAY_1];
    });
    expect(trodden / calm).toBeCloseTo(0.99, 3);
  });
});

it("cautions that a herd finds no straw where none stands", () => {
  const run = sward(rangelandAnnuals, { days: 1, given: { feedShare: 0.01 } });
  expect(noticeOf(run, "no-standing-straw").level).toBe("caution");
});
