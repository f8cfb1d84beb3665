import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { fao56 } from "./index.ts";

it("gives the 3.9 mm of FAO-56's Example 18 from the day's weather, times the crop factor", () => {
  const given = { minTemperature: 12.3, maxTemperature: 21.5, shortwave: 22.07, vapourPressure: 1.409, wind: 2.078 };
  const demand = (cropFactor) =>
    runAlone(fao56, {
      from: "2003-07-06",
      days: 1,
      site: { latitude: 50.8, altitude: 100 },
      given,
      parameters: { cropFactor },
    }).daily.openDemand[0];
  expect(demand(1)).toBeCloseTo(3.9, 1);
  expect(demand(0.5)).toBe(demand(1) / 2);
});
