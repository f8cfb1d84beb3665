import { readSnapshot, simulate, startRun, writeSnapshot } from "@parkland/models";
import { describe, expect, it } from "vitest";
import { daysOf } from "./days.ts";

const ruled = (...events) => ({ model: "sahel", years: 2, management: { events } });

const datesOf = (days, test) => days.filter(test).map(({ date }) => date);
const fertilised = ({ fertiliserNitrogen }) => fertiliserNitrogen > 0;

describe("an event with when", () => {
  it("cuts on each day after the shoots pass the limit", async () => {
    const days = await daysOf(ruled({ kind: "cutting", when: "grassShoot > 0.4 t/ha" }));
    const cuts = datesOf(days, ({ forage }) => forage > 0);
    expect(cuts.length).toBeGreaterThan(2);
    expect(cuts).toEqual(datesOf(days, (_, i) => days[i - 1]?.grassShoot > 400));
  });

  it("fertilises once a year, after the first such rain within its dates", async () => {
    const days = await daysOf(
      ruled({ kind: "fertiliser", nitrogen: 9, when: "rain >= 15 mm", date: "07-20", until: "09-01" }),
    );
    const wet = datesOf(days, ({ date }, i) => date.slice(5) >= "07-20" && days[i - 1].rain >= 15);
    expect(wet.length).toBeGreaterThan(4);
    expect(datesOf(days, fertilised)).toEqual(
      ["2001", "2002"].map((year) => wet.find((date) => date.startsWith(year))),
    );
  });

  it("sums a flux over several days, and rests between two times", async () => {
    const rule = { kind: "fertiliser", nitrogen: 1, when: "rain > 30 in 3 days", everyDays: 10, timesPerYear: 366 };
    const days = await daysOf(ruled(rule));
    const expected = [];
    for (let i = 3; i < days.length; i++) {
      if (days[i - 1].rain + days[i - 2].rain + days[i - 3].rain <= 30) continue;
      expected.push(days[i].date);
      i += 9;
    }
    expect(expected.length).toBeGreaterThan(4);
    expect(datesOf(days, fertilised)).toEqual(expected);
  });

  it("resumes exactly from any day around the event", async () => {
    const scenario = ruled(
      { kind: "fertiliser", nitrogen: 9, when: "rain > 30 in 5 days" },
      { kind: "grazing", amount: 5, days: 3, everyDays: 6, when: "grassShoot > 100" },
    );
    const days = await daysOf(scenario);
    const whole = simulate(scenario);
    const live = startRun(scenario);
    for (const at of [days.findIndex(fertilised), days.findIndex(({ forage }) => forage > 0)]) {
      for (const { date } of days.slice(at - 2, at + 2)) {
        const resume = readSnapshot(writeSnapshot(live.advanceTo(date).snapshot()));
        expect(simulate(resume.scenario, { resume })).toEqual(whole);
      }
    }
  });

  it("keeps its own past when the list is changed on resuming, and a new one has none", () => {
    const idle = { kind: "cutting", when: "grassShoot > 20 t/ha" };
    const once = { kind: "fertiliser", nitrogen: 9, when: "rain >= 1 mm" };
    const inDrought = { kind: "fertiliser", nitrogen: 50, when: "rain < 500 in 30 days" };
    const resume = startRun(ruled(idle, once)).advanceTo("2001-08-01").snapshot();
    const given = (...events) =>
      simulate({ ...ruled(...events), years: undefined, to: "2001-08-25" }, { resume }).balances.nitrogen.flows
        .fertiliserNitrogen;
    expect([given(idle, once), given(once), given(once, idle), given(idle, once, inDrought)]).toEqual([9, 9, 9, 9]);
  });

  it("says so if it never happened", () => {
    expect(simulate(ruled({ kind: "cutting", when: "grassShoot > 20 t/ha" })).warnings.join()).toMatch(
      /never happened/,
    );
  });

  it.each([
    ["shoots > 2", /no daily column "shoots".*grassShoot/],
    ["rain > 2 t/ha", /rain is in mm, not in t\/ha/],
    ["grassShoot > 2,000", /must compare a daily column with a number/],
    ["rain > 2 in 90 days", /1 to 30 days/],
    ["treeWood > 2", /this run has no column treeWood/],
    ["soilMoisture < 0.1", /for each layer/],
  ])("refuses %s", (when, message) => {
    expect(() => simulate(ruled({ kind: "cutting", when }))).toThrow(message);
  });
});
