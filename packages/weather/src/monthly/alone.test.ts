import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { monthly } from "./index.ts";

it("gives each year the rain of Taï, on its rain days", () => {
  const { daily, years } = runAlone(monthly, { years: 1 });
  expect(years[0].rain).toBeCloseTo(1832, 9);
  expect(daily.rain.filter((mm) => mm > 0)).toHaveLength(134);
});

it("says that it does not use weather files", () => {
  const weather = { source: "a.csv", first: 0, last: 0, columns: {} };
  expect(runAlone(monthly, { days: 1, weather }).notices).toMatchObject([
    { level: "serious", code: "weather-files-unused" },
  ]);
});

it.each([
  [{ rain: [1, 2, 3] }, /weather.rain has 3 values. Give 12/],
  [{ rainDays: Array(12).fill(0) }, /weather.rainDays is 0 in month 1/],
  [{ minTemperature: Array(12).fill(40) }, /must not exceed maxTemperature, but does in month 1/],
])("refuses %j", (parameters, message) => expect(() => runAlone(monthly, { parameters })).toThrow(message));
