import { formatDay, parseDay } from "@parkland/coupler";
import { sumOf } from "@parkland/numerics";
import { describe, expect, it } from "vitest";
import { daily, lines, read } from "../files.fixture.ts";

const START = Date.UTC(2020, 7, 1);
const range = (count, cell) => Array.from({ length: count }, (_, i) => cell(i));
const stamp = (hour) => new Date(START + hour * 3_600_000).toISOString();
/** Six days, with a row every so many hours. */
const rows = (step, cellsAt) => range(144 / step, (i) => `${stamp(i * step)},${cellsAt(i * step)}`);
const STORMS = { 28: 3, 29: 6, 33: 3, 63: 5, 64: 1, 82: 2, 92: 10 };
const mmAt = (hour) => STORMS[hour] ?? 0;
/** All that fell since the last restart, which comes just after this hour of the day. */
const totalAt = (hour, restart) => sumOf(range(((hour - restart + 47) % 24) + 1, (i) => mmAt(hour - i)));
const total = ({ columns }, variable = "rain") => Number(sumOf(columns[variable]).toFixed(6));
const codes = ({ doubts }) => doubts.map(({ code }) => code);

describe("running totals", () => {
  it.each([
    ["valid_time,tp", 1000],
    ["time,rain (mm)", 1],
  ])("below %s are taken apart, at whatever hour they restart", async (headings, perUnit) => {
    for (const step of [1, 3]) {
      for (const restart of range(24 / step, (i) => i * step)) {
        const series = await read(lines(headings, ...rows(step, (hour) => totalAt(hour, restart) / perUnit)));
        expect([total(series), codes(series)], `every ${step} h from ${restart}:00`).toEqual([30, []]);
      }
    }
  });

  it("are found in rows of any order, with the hour in a column, and of one station among others", async () => {
    const station = (name) =>
      range(144, (hour) => `${name},${stamp(hour).slice(0, 10)},${hour % 24},${totalAt(hour, 1) / 1000}`).reverse();
    const text = lines("station,date,hour,tp", ...station("A"), ...station("B"));
    expect([...(await read(text, { station: "B" })).columns.rain]).toEqual([0, 12, 6, 12, 0, 0]);
  });

  it("are asked about where one storm is all that shows them", async () => {
    const text = lines("time,rain", ...rows(1, (hour) => (hour > 20 && hour <= 33 ? 12 : 0)));
    expect(codes(await read(text))).toContain("running-totals");
    expect(total(await read(text, { amounts: { rain: "running" } }))).toBe(12);
  });

  it("include the radiation", async () => {
    const sun = (hour) => 2e6 * Math.min(10, Math.max(0, ((hour + 23) % 24) - 7));
    const { columns } = await read(lines("valid_time,ssrd", ...rows(3, (hour) => (hour > 0 ? sun(hour) : 0))));
    expect([...columns.radiation]).toEqual(Array(6).fill(20));
  });

  it("are not seen in the amounts of each hour, nor in steady sun", async () => {
    const series = await read(lines("time,rain,sunshine", ...rows(1, (hour) => [mmAt(hour), Number(hour % 24 > 12)])));
    expect([total(series), codes(series)]).toEqual([30, []]);
  });

  it("are not seen in a day's rain that was spread over its hours", async () => {
    const series = await read(lines("time,rain", ...rows(1, (hour) => [1, 2, 3, 1, 2, 1][Math.floor(hour / 24)])));
    expect([total(series), codes(series)]).toEqual([240, []]);
  });

  it("of a season are doubted, and taken apart on request", async () => {
    const text = daily("rain", "2020-06-01", 60, (i) => 7.5 * Math.floor(i / 4 + 1));
    expect((await read(text)).doubts).toContainEqual(
      expect.objectContaining({ level: "serious", message: expect.stringContaining("weather.amounts.rain=running") }),
    );
    const told = await read(text, { amounts: { rain: "running" } });
    expect([total(told), codes(told)]).toEqual([112.5, []]);
  });
});

describe("amounts of one hour", () => {
  it("stand for the hours that ERA5's download leaves out, with a caution", async () => {
    const text = lines("valid_time,tp", ...rows(3, () => 0.001));
    const [sampled, whole] = [await read(text), await read(text, { amounts: { rain: "step" } })];
    expect([sampled.columns.rain[0], codes(sampled)]).toEqual([24, ["hours-sampled"]]);
    expect([whole.columns.rain[0], codes(whole)]).toEqual([8, []]);
  });

  it("are what Earth Engine's satellite rain holds, unless the heading says otherwise", async () => {
    const halves = range(48, (i) => `${START + i * 1_800_000},${i >= 30 && i < 34 ? 5 : 0}`);
    const rain = async (heading) => total(await read(lines(`system:time_start,${heading}`, ...halves)));
    const headings = ["precipitation", "precipitationCal", "precipitation (mm/hr)", "precipitation (mm)"];
    expect(await Promise.all(headings.map(rain))).toEqual([10, 10, 10, 20]);
  });

  it.each(["20200801T##", "20200801T##0000Z", "20200801##0000"])("may be dated %s", async (form) => {
    const hours = range(24, (hour) => `${form.replace("##", String(hour).padStart(2, "0"))},0.0005`);
    expect(total(await read(lines("system:index,total_precipitation_hourly", ...hours)))).toBe(12);
  });
});

describe("rows that are not real days", () => {
  const pentads = (year) => range(24, (i) => `${year}-0${2 + Math.floor(i / 6)}-${1 + 5 * (i % 6)},25`);
  const every = (step) => range(8, (i) => `${formatDay(parseDay("2020-06-01") + step * i)},25`);

  it.each([
    ["five days", [...pentads(2019), ...pentads(2020)]],
    ["week", every(7)],
    ["half month", every(15)],
  ])("are refused as totals for each %s", (period, body) =>
    expect(read(lines("time,rfe", ...body))).rejects.toThrow(`one row for each ${period}`),
  );

  it("are spread over the year from a calendar of 360 days, and keep its rain", async () => {
    const year = (number) => range(360, (i) => `${number}-${1 + Math.floor(i / 30)}-${1 + (i % 30)} 12:00:00,2`);
    const series = await read(lines("time,pr", ...year(2051), ...year(2052)), { fillGaps: true });
    expect([formatDay(series.first), formatDay(series.last), total(series)]).toEqual([
      "2051-01-01",
      "2052-12-31",
      1440,
    ]);
    expect(series.notes[1] + series.notes[0]).toContain("360 days");
  });
});
