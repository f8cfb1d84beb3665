import { expect, test } from "vitest";
import { bindAccount } from "./account.ts";

test("deaths compound over a restocking, and are counted anew when a year of results begins", () => {
  const zeros = (...names: string[]) => Object.fromEntries(names.map((name) => [name, [0]]));
  const state = zeros("deathsThisYear", "deathsBeforeStocking", "gainThisYear");
  const clock = { day: 9, month: 1, dayOfMonth: 1 };
  const period = { first: 0, yearStart: { month: 7, dayOfMonth: 1 } };
  const account = bindAccount({ ports: zeros("herdDeaths"), state, clock, period } as never);
  account.addDeaths(0.5);
  account.open();
  account.noteStocking();
  account.addDeaths(0.25);
  account.addDeaths(0.25);
  expect(state.deathsThisYear).toEqual([75]);
  clock.month = 7;
  account.open();
  account.addDeaths(0.25);
  expect(state.deathsThisYear).toEqual([25]);
});
