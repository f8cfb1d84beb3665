import { parseDay, parseSetting } from "@parkland/coupler";
import { expect, it } from "vitest";
import { groundwaterDepth, WaterTable } from "./depth.ts";
import { exchangeWithGroundwater, freeDrainage, heightAboveWaterTable } from "./exchange.ts";

const period = { first: parseDay("2001-01-01"), last: parseDay("2002-12-31") };

it("measures from the middle of the unsaturated root zone", () => {
  expect([1.5, 0.6, 0.2, 0].map((depth) => heightAboveWaterTable(depth, 0.6))).toEqual([1.2, 0.3, 0.1, 0.001]);
});

it("follows Darcy's law in both directions, and stops at equilibrium", () => {
  expect(exchangeWithGroundwater(4, 0.5, 1, 30)).toBe(2);
  expect(exchangeWithGroundwater(4, 3, 1, -30)).toBe(-8);
  expect(exchangeWithGroundwater(400, 0.5, 1, 30)).toBe(30);
  expect(exchangeWithGroundwater(400, 3, 1, -30)).toBe(-30);
});

it("drains freely only above field capacity", () => {
  expect([freeDrainage(4, 30), freeDrainage(40, 30), freeDrainage(4, -1)]).toEqual([4, 30, 0]);
});

it("joins dated depths by straight lines, and says where they end", () => {
  const table = new WaterTable({ "2001-01-21": 2, "2001-01-11": 1 }, period);
  expect(["2001-01-01", "2001-01-16", "2002-01-01", "2001-01-11"].map((date) => table.on(parseDay(date)))).toEqual([
    1, 1.5, 2, 1,
  ]);
  expect(table.shortfall.message).toMatch(/from 2001-01-11 to 2001-01-21/);
});

it("repeats monthly depths through New Year", () => {
  const table = new WaterTable([0.41, 1, 1, 1, 1, 1, 2, 1, 1, 1, 1, 0.1], period);
  expect(["2001-01-01", "2002-07-15", "2002-12-31"].map((date) => table.on(parseDay(date)))).toEqual([
    expect.closeTo(0.27),
    2,
    expect.closeTo(0.26),
  ]);
  expect(table.shortfall).toBeUndefined();
});

it.each([
  [-1, /depth must be a depth from 0 to 100 \(m below the surface\), "none".*but is -1/],
  [[1, 2], /12 monthly depths/],
  [{ "2001-02-30": 1 }, /real dates.*2001-02-30/],
  [{ "2001-02-20": "deep" }, /depth.2001-02-20 must be a depth.*"deep"/],
])("refuses the depth %j", (given, message) => {
  expect(() => parseSetting(groundwaterDepth.schema(), given, ["depth"])).toThrow(message);
});
