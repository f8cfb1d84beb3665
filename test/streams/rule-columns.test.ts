import { defineQuantity } from "@parkland/coupler";
import { models, preview, readSnapshot, simulate, startRun, writeSnapshot } from "@parkland/models";
import * as q from "@parkland/quantities";
import { describe, expect, it } from "vitest";
import { daysOf } from "./days.ts";

const MOST_RULES = 20;
const ruled = (scenario, ...events) => ({ ...scenario, management: { events } });
const codesOf = ({ notices }) => notices.map(({ code }) => code);

/** A stage of 2 in every patch counts as 2, as the file shows it, though the mean over the patches may be a hair less. */
const shown = (name, value) => (name === "grassStage" && value > 2 - 1e-12 ? 2 : value);

/** Holds a rule on each column to the daily rows of its own run. Fertiliser of 0 kg/ha tells when it acts, and does nothing. */
async function expectEveryColumn(scenario, options = {}) {
  const unruled = await daysOf(scenario, options);
  const columns = preview(scenario, options).daily.filter(({ name }) => name !== "cropStage");
  const rules = columns.map(({ name, unit }) => {
    const limit = unruled.map((day) => day[name]).sort((a, b) => a - b)[Math.floor(0.8 * unruled.length)] || 0;
    return { name, limit, when: `${name} >= ${limit} ${unit.includes(" ") ? "" : unit}`.trim() };
  });
  expect(rules.length).toBeGreaterThan(20);
  for (let first = 0; first < rules.length; first += MOST_RULES) {
    const some = rules.slice(first, first + MOST_RULES);
    const events = some.map(({ when }) => ({ kind: "fertiliser", nitrogen: 0, timesPerYear: 366, when }));
    const days = await daysOf(ruled(scenario, ...events), options);
    const { notices } = simulate(ruled(scenario, ...events), options);
    for (const { name, limit, when } of some) {
      const due = days.filter((_, i) => shown(name, days[i - 1]?.[name]) >= limit);
      const expected =
        due.length > 1 ? `(${due.length} days, first on ${due[0].date})` : due[0] && `(on ${due[0].date})`;
      const acted = notices.find(({ message }) => message.includes(`when ${when}) happened`));
      expect(acted?.message.split("happened ")[1], when).toBe(expected);
    }
  }
}

describe("a rule sees the value of the daily row", () => {
  it.each(models.map(({ id }) => id))("in every column of %s", (model) =>
    expectEveryColumn({ model, years: 1, spinUp: 0 }),
  );

  it("in those of each of several trees", () => {
    const tree = [
      { name: "old-shea", density: 5 },
      { name: "nere-2", density: 8 },
    ];
    return expectEveryColumn({ model: "recafs", years: 1, tree });
  });

  it("in that of a user's component, which runs after the management", async () => {
    const report = { daily: "my_dung-beetles" };
    const beetles = defineQuantity({
      name: "beetles",
      description: "",
      unit: "1/ha",
      shape: "field",
      kind: "state",
      report,
    });
    const herd = q.defineComponent({
      ...{ id: "beetles", slot: "herd", description: "", parameters: {}, state: {} },
      steps: { count: { reads: { drainage: q.drainage }, writes: { beetles } } },
      create: ({ ports, clock }) => ({ count: () => void ports.beetles.fill(clock.dayOfYear % 17) }),
    });
    const [scenario, options] = [
      { model: "sahel", years: 1, herd: "./mine.js" },
      { components: { "./mine.js": herd } },
    ];
    expect(preview(scenario, options).daily.map(({ name }) => name)).toContain(report.daily);
    await expectEveryColumn(scenario, options);
  });

  it("and sums a total of fluxes over several days", async () => {
    const rule = { kind: "fertiliser", nitrogen: 1, when: "evapotranspiration > 9 mm in 3 days" };
    const days = await daysOf(ruled({ model: "sahel", years: 1 }, rule));
    const sumBefore = (i) => days.slice(Math.max(0, i - 3), i).reduce((sum, day) => sum + day.evapotranspiration, 0);
    const due = days.findIndex((_, i) => sumBefore(i) > 9);
    expect([due > 0, days.findIndex((day) => day.fertiliserNitrogen > 0)]).toEqual([true, due]);
  });
});

describe("a rule on a crop", () => {
  const millet = { model: "cropland", tree: "none", years: 2, spinUp: 0 };
  const dressed = (when, more) => ruled(millet, { kind: "fertiliser", nitrogen: 0.1, when, ...more });

  it("counts the stage only while the crop stands", async () => {
    const scenario = dressed("cropStage >= 0.5", { timesPerYear: 366 });
    const days = await daysOf(scenario);
    const given = days.filter((day) => day.fertiliserNitrogen > 0);
    expect(given.length).toBeGreaterThan(60);
    expect(given).toEqual(
      days.filter((day, i) => day.cropStage < 2 && days[i - 1].cropStage >= 0.5 && days[i - 1].cropStage < 2),
    );
    const whole = simulate(scenario);
    expect(codesOf(whole)).not.toContain("rule-on-empty-field");
    const resume = readSnapshot(writeSnapshot(startRun(scenario).advanceTo(given[3].date).snapshot()));
    expect(simulate(resume.scenario, { resume })).toEqual(whole);
  });

  it.each(["grassStage >= 0.5", "cropStage >= 2", "cropShoot < 100", "cropWaterStress < 0.2"])(
    "says that %s acted on an empty field",
    (when) => expect(simulate(dressed(when)).warnings.join()).toMatch(/acted on an empty field.*first on 2001-01-02/),
  );

  it.each([
    ["cropShoot > 200", {}],
    ["cropShoot < 1000", { daysAfterSowing: 15 }],
    ["grassStage >= 0.5", { daysAfterSowing: 15 }],
  ])("lets %s %j act without that caution", (when, more) => {
    const codes = codesOf(simulate(dressed(when, more)));
    expect([codes.includes("rule-acted"), codes.includes("rule-on-empty-field")]).toEqual([true, false]);
  });

  it("has its like in a grass that has died", () => {
    const onGrass = (more) =>
      codesOf(simulate(ruled({ model: "sahel", years: 1 }, { kind: "fertiliser", nitrogen: 1, ...more })));
    expect(onGrass({ when: "grassStage >= 0.5" })).toContain("rule-on-empty-field");
    expect(onGrass({ when: "grassStage >= 0.5", date: "08-01", until: "09-15" })).not.toContain("rule-on-empty-field");
    expect(onGrass({ when: "grassStage >= 2" })).not.toContain("rule-on-empty-field");
  });

  it.each([
    [
      "cropLeafAria > 1",
      'events[0].when is not valid: there is no daily column "cropLeafAria". Did you mean "cropLeafArea"?',
    ],
    ["grassShoot > 1", 'Did you mean "cropShoot"?'],
    ["evapotranspration > 1", 'Did you mean "evapotranspiration"?'],
    ["cropShoot > 1 mm", "cropShoot is in kg/ha, not in mm"],
  ])("takes the hint for %s from the run's own columns", (when, message) => {
    expect(() => simulate(dressed(when))).toThrow(message);
  });
});

it("a rule still takes a part of a quantity that has no column", () => {
  const rule = { kind: "cutting", when: "transpiration.crown > 1" };
  expect(codesOf(simulate(ruled({ model: "recafs", years: 1 }, rule)))).toContain("rule-acted");
});

it("a rule on a column that the spin-up lacks is refused with a remedy that works", () => {
  const scenario = (...without) =>
    ruled({ model: "recafs", years: 1, spinUp: { years: 1, without } }, { kind: "cutting", when: "crownCover > 0" });
  expect(() => simulate(scenario("tree"))).toThrow("Add management to spinUp.without");
  expect(codesOf(simulate(scenario("tree", "management")))).toContain("rule-acted");
});
