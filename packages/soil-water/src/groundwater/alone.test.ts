import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { groundwater } from "./index.ts";

it("feeds plants from a shallow water table, and not without one", () => {
  const drought = (groundwaterDepth) =>
    runAlone(groundwater, {
      days: 200,
      site: { soil: "niono-loam" },
      parameters: { groundwaterDepth },
      given: { rain: 0, waterClaim: 1 },
    }).daily;
  const [shallow, none] = [0.4, "none"].map(drought);
  expect(shallow.waterUptake.at(-1)).toBe(1);
  expect(shallow.drainage.at(-1)).toBeCloseTo(-1, 1);
  expect([none.waterUptake.at(-1), none.drainage.at(-1)]).toEqual([0, 0]);
});

it("says when dated depths do not cover the run", () => {
  const groundwaterDepth = { "2003-01-01": 1, "2003-01-05": 2 };
  const notices = (days) => runAlone(groundwater, { days, parameters: { groundwaterDepth } }).notices;
  expect(notices(5)).toEqual([]);
  expect(notices(6)).toMatchObject([{ code: "water-table-held", values: { last: "2003-01-05" } }]);
});
