import { runAlone } from "@parkland/testkit";
import { expect, test } from "vitest";
import { tippingBucket } from "./index.ts";

test("a bare soil under still air keeps all of a shower that does not run off", () => {
  const given = { rain: [0, 20, 0], soilDemand: 0, groundDemand: 0, waterClaim: 0 };
  const { daily, state, balances } = runAlone(tippingBucket, { days: 3, given });
  expect(daily.infiltration[1]).toBeGreaterThan(10);
  expect(state.water[2] - state.water[0]).toBeCloseTo(20 - daily.runoff[1], 9);
  expect(balances.water.in).toBe(20);
});

test("a shower evaporates from an air-dry soil that day only if showersEvaporate is on", () => {
  const evaporation = (showersEvaporate) =>
    runAlone(tippingBucket, {
      days: 1,
      given: { surfaceInflow: 1 },
      parameters: { initialWetness: "air-dry", showersEvaporate },
    }).years[0].evaporation;
  expect([evaporation(false), evaporation(true)]).toEqual([0, 1]);
});

test("no more evaporates in a drought than the layers above evaporationDepth hold", () => {
  const evaporation = (depth) =>
    runAlone(tippingBucket, {
      years: 1,
      given: { rain: 0, waterClaim: 0, soilDemand: 7 },
      site: { soil: [{ bottom: 8, airDry: 0.02, wiltingPoint: 0.05, fieldCapacity: 0.12, saturation: 0.4 }] },
      parameters: { initialWetness: "field-capacity", initialDryDays: 0, ...depth },
    }).years[0].evaporation;
  expect(evaporation({ evaporationDepth: 0.3 })).toBeCloseTo((0.12 - 0.02) * 300, 6);
  expect(evaporation({})).toBeGreaterThan(60);
});

test.each([
  [{ initialWetness: "air-dry", initialMoisture: [0.1] }, "lisa-g", "list-length"],
  [{}, "tai", "initial-moisture-follows-soil"],
  [{ initialMoisture: Array(10).fill(0.9) }, "lisa-g", "initial-moisture-out-of-range"],
])("it says what becomes of the starting water in %j on %s", (parameters, soil, code) => {
  expect(runAlone(tippingBucket, { days: 1, parameters, site: { soil } }).notices.map(({ code }) => code)).toContain(
    code,
  );
});

test.each([
  [{ initialMoisture: [0.1] }, /initialMoisture has 1 values for 10 layers/],
  [{ bareInfiltration: 0.9, coveredInfiltration: 0.5 }, /at least bareInfiltration \(0.9\)/],
])("it refuses %j", (parameters, message) => expect(() => runAlone(tippingBucket, { parameters })).toThrow(message));
