import { fao } from "@parkland/processes";
import { describe, expect, it } from "vitest";
import { ALL, asRecords, atDori, dori } from "../days.fixture.ts";
import { mean } from "../generator/fit-statistics.ts";
import { records } from "./index.ts";

const weather = asRecords(dori, ["rain"]);

describe("a rain gauge's record", () => {
  it("keeps its rain, and gets duller skies on its wet days", () => {
    const { days, notices } = atDori(records, { weather });
    expect(days.map(({ rain }) => rain)).toEqual(dori.map(({ rain }) => rain));
    const august = (isWet) =>
      mean(days.filter(({ month, rain }) => month === 8 && rain > 0 === isWet).map(({ radiation }) => radiation));
    expect(august(false) - august(true)).toBeGreaterThan(1.5);
    expect(notices).toMatchObject([{ code: "weather-generated", message: expect.stringMatching(/tmin, tmax.*Dori/) }]);
  });

  it("gets the days that the generator would have made for that rain", () => {
    const { days } = atDori(records, { weather, seed: 9 });
    for (const name of ALL)
      expect(Math.max(...days.map((day, i) => Math.abs(day[name] - dori[i][name])))).toBeLessThan(1e-9);
  });

  it("keeps a temperature that it has, and the rest follows that", () => {
    const cool = dori.map((day) => ({ ...day, tmax: 12 }));
    const { days } = atDori(records, { weather: asRecords(cool, ["rain", "tmax"]) });
    expect(
      days.every(({ tmin, tmax, vapourPressure }) => tmax === 12 && tmin <= 12 && vapourPressure < fao.saturation(12)),
    ).toBe(true);
  });
});
