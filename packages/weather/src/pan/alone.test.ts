import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { pan } from "./index.ts";

const panEvaporation = Array(12).fill(310);

it("falls back on its own table, and says so", () => {
  const demand = (parameters) => {
    const { daily, notices } = runAlone(pan, { days: 1, parameters });
    return [daily.openDemand[0], notices.map(({ message }) => message).join()];
  };
  expect(demand({})).toEqual([1.15 * (110 / 31), expect.stringMatching(/monthly values of Taï/)]);
  expect(demand({ panEvaporation })).toEqual([11.5, ""]);
});

it("says when its table is overruled by the weather's", () => {
  const { daily, notices } = runAlone(pan, { days: 1, parameters: { panEvaporation }, given: { panEvaporation: 2 } });
  expect(daily.openDemand).toEqual([2.3]);
  expect(notices).toMatchObject([{ level: "caution", message: expect.stringMatching(/is not used/) }]);
});
