import { formatDay } from "@parkland/coupler";
import { describe, expect, it } from "vitest";
import { days, file, lines, read, SAMPLES, workbook } from "../files.fixture.ts";
import { readNormals, readWeather, withNormals } from "./index.ts";

const TWO_DAYS = ["2020-01-13,0,15.5,32,18.5,0.9,2.5", "2020-01-14,12.5,16,33,19,1.1,3"];

describe("each format", () => {
  it.each(["plain", "french", "cabo", "dssat", "apsim", "pcse"])("gives the same two days: %s", async (format) => {
    expect(await days(SAMPLES[format])).toEqual(TWO_DAYS);
  });

  it.each([
    ["french", 13.5, 216],
    ["cabo", 13.4, 289],
    ["dssat", 13.4, 289],
    ["apsim", 13.4, undefined],
    ["pcse", 13.4, 289],
    ["power", -13.4, undefined],
    ["powerJson", 13.4, 289],
    ["knmi", 52.5, 3],
  ])("gives its site: %s", async (format, latitude, altitude) => {
    expect(await read(SAMPLES[format])).toMatchObject({ latitude, altitude });
  });
});

describe("CABO", () => {
  const year = (number, site = "0 13.4 289 -0.25 -0.45") =>
    lines(site, `1 ${number} ${number === 1999 ? 365 : 1} 18000 15 32 -99. 2 ${number - 1998}`);

  it("joins yearly files in any order, and passes over other files of a folder", async () => {
    const files = [file("MLI1.000", year(2000)), file("MLI1.999", year(1999)), file("notes.txt", "Read me")];
    const series = await readWeather(files.map((entry) => ({ ...entry, optional: true })));
    expect([formatDay(series.first), [...series.columns.rain], series.columns.vapourPressure]).toEqual([
      "1999-12-31",
      [1, 2],
      undefined,
    ]);
    expect(series.notes).toContain("passed over, as not daily weather: notes.txt");
  });

  it("keeps stations apart, by name or by place", async () => {
    const two = [file("MLI1.999", year(1999)), file("MLI2.000", year(2000))];
    await expect(readWeather(two)).rejects.toThrow(/2 stations.*MLI1, MLI2/);
    expect([...(await readWeather(two, { station: "mli2" })).columns.rain]).toEqual([2]);
    await expect(readWeather([file("a", year(1999)), file("b", year(2000, "0 52 7 0 0"))])).rejects.toThrow(
      /a is from latitude 13.4, but b from 52/,
    );
  });

  it("reads sunshine where the Ångström constants are positive (published: FAO-56 Example 10)", async () => {
    const { columns } = await read(lines("-43.2 -22.9 0 0.25 0.50", "1 2001 135 7.1 19 25 2.1 2 0"));
    expect(columns.radiation[0]).toBeCloseTo(14.5, 1);
  });

  it("ignores the rest of a line, and takes all from -99 down as missing", async () => {
    const text = lines("2 13 220 -0.25 -0.45  long lat", "1 2019 2 -990. -100. 33. -9900. 2.0 3.0  estimated 1");
    expect(await days(text)).toEqual(["2019-01-02,3,,33,,,2"]);
    await expect(read(`${text}1 2019 3 20000 17,5 33 1 2 3`)).rejects.toThrow(/line 3.*nine numbers/);
  });

  it("refuses radiation under constants that promise sunshine", async () => {
    await expect(read(lines("0 13 0 0.25 0.50", "1 2001 135 18000 19 25 2.1 2 0"))).rejects.toThrow(
      /line 1.*make them negative/,
    );
  });

  it("keeps the weather of a day whose status line comes second, and names a short line", async () => {
    const site = "0 13 0 0 0";
    expect(await days(lines(site, "1 2020 14 19000 16 33 1.1 3 12.5", "1 2020 14 1 1 1 3 1 1"))).toEqual([TWO_DAYS[1]]);
    await expect(read(lines(site, "1 2020 1 1 2 3 1 1 1", "1 2020 2 19000 16 33 3 12.5"))).rejects.toThrow(
      /line 3.*nine numbers/,
    );
  });
});

describe("DSSAT", () => {
  it("crosses the century, reads four-digit years, and splits values that touch", async () => {
    expect(await days(lines("@DATE  TMAX  TMIN", "99365 -10.0-120.5", "00001   2.0   -99"))).toEqual([
      "1999-12-31,,-120.5,-10,,,",
      "2000-01-01,,,2,,,",
    ]);
    expect(await days(lines("$WEATHER", "@  DATE  RAIN", "1912060   1.5"))).toEqual(["1912-02-29,1.5,,,,,"]);
    expect(await days(lines("@DATE  RAIN", "12060   1.5"), { century: 1900 })).toEqual(["1912-02-29,1.5,,,,,"]);
  });

  it("says when it takes wind as m/s, and obeys a stated unit", async () => {
    const text = lines("@DATE  WIND", "80001   3.5", "80002   8.64");
    const series = await read(text);
    expect([series.columns.wind[0], series.notes.join()]).toEqual([3.5, expect.stringContaining("read as m/s")]);
    expect((await read(text, { units: { wind: "km/d" } })).columns.wind[1]).toBe(0.1);
  });

  it.each([
    ["flags", "19002e 21.0N 34.0  18.0   2.0e", "2,18,34,21"],
    ["a flag on a missing value", "19002  21.0   -99m 18.0   2.0", "2,18,,21"],
    ["a remark", "19002  21.0  34.0  18.0   2.0   gauge moved 2 m", "2,18,34,21"],
    ["a blank and a number to the right", "19002  21.0        18.0   2.0  12", "2,18,,21"],
    ["values that touch", "19002 21.00 34.00 18.00120.50", "120.5,18,34,21"],
    ["values out of line", "19002 21.0 34.0 18.0        2.55 wet", "2.55,18,34,21"],
  ])("reads a line with %s", async (_, line, values) => {
    expect(await days(lines("@DATE  SRAD  TMAX  TMIN  RAIN", line))).toEqual([`2019-01-02,${values},,`]);
  });

  it("refuses values that stand below no heading", async () => {
    await expect(read(lines("@DATE  SRAD  TMAX  TMIN  RAIN", "80001 1 2 3"))).rejects.toThrow(
      /line 2.*do not stand below/,
    );
  });
});

describe("other sources", () => {
  it("takes an APSIM constant for every day", async () => {
    expect(
      await days(lines("[weather.met.weather]", "vp = 12 (hPa)", "year day rain", "() () (mm)", "2020 60 3")),
    ).toEqual(["2020-02-29,3,,,,1.2,"]);
  });

  it("takes NASA POWER's units from its header, and its wind from 10 m", async () => {
    const { columns } = await read(SAMPLES.power);
    expect([...columns.radiation]).toEqual([18, Number.NaN]);
    expect(columns.wind[0]).toBeCloseTo(4 * 0.748, 2);
    expect(await days(SAMPLES.powerJson)).toEqual(["2020-01-13,,15.5,,18.5,,", "2020-01-14,,,,19,,"]);
  });

  it("reads KNMI's RH as rain, -1 as a trace, and -99 tenths of a degree as frost", async () => {
    const { columns } = await read(SAMPLES.knmi);
    expect([columns.rain, columns.tmin, columns.tmax, columns.radiation].map((column) => [...column])).toEqual([
      [0, 12.5],
      [-9.9, 1.2],
      [-0.1, 5.5],
      [2.5, 9.99],
    ]);
  });

  it("reads PCSE's IRRAD as hours where it has sunshine", async () => {
    const text = lines(
      "Latitude = -22.9; AngstromA = 0.25; AngstromB = 0.5; HasSunshine = True",
      "DAY,IRRAD,VAP",
      "20010515,7.1,2",
    );
    expect((await read(text)).columns.radiation[0]).toBeCloseTo(14.5, 1);
  });

  it("combines hours into days, and leaves a day that lacks one empty", async () => {
    const hours = Array.from({ length: 30 }, (_, i) => `2020,1,${1 + Math.floor(i / 24)},${i % 24},${i},0.5,100`);
    expect(await days(lines("YEAR,MO,DY,HR,T2M,Rain (mm),Radiation (W/m2)", ...hours))).toEqual([
      "2020-01-01,12,0,23,8.64,,",
      "2020-01-02,,,,,,",
    ]);
  });

  it("gives WOFOST normals to the generator", async () => {
    const normals = readNormals(file("x.ltm", SAMPLES.normals));
    expect([normals.climate.rain[11], normals.climate.vapourPressure[0], normals.climate.rainDays[3]]).toEqual([
      110, 1.55, 3,
    ]);
    const scenario = withNormals(
      { model: "recafs", site: { altitude: 5 }, weather: { use: "records", files: ["x.ltm"] } },
      normals,
    );
    expect([scenario.site, scenario.weather]).toEqual([
      { latitude: 13.4, altitude: 5 },
      { use: "generator", climate: normals.climate },
    ]);
    expect(readNormals(file("x", SAMPLES.cabo))).toBeUndefined();
    await expect(read(SAMPLES.normals)).rejects.toThrow(/monthly normals/);
  });

  it.each([
    ["", /empty/],
    ["<html>", /web page/],
    ['{"a":', /damaged/],
    ['{"a":1}', /not NASA POWER/],
    ['[{"latitude":1},{"latitude":2}]', /for one point/],
    ['{"type":"FeatureCollection","features":[]}', /is GeoJSON/],
    ["II*\0\b\0\0\0", /is a GeoTIFF.*value at your site/],
    ["MM\0+\0\b", /is a GeoTIFF/],
    ["GRIB\0\0\0\u0002", /is a GRIB file.*series of your site/],
    ["\0\0'\n\0\0", /shapefile/],
    ["date,rain\n2020-01-01,1\0\u00002\n", /neither text/],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /\.xls/],
    [Uint8Array.of(0x50, 0x4b, 3, 4, 0), /damaged/],
  ])("names a file that it cannot read: %s", async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });
});

it.each([
  ["NUL after the headings", SAMPLES.dssat.replace("VAPR", "VAPR\0\0\0 \0")],
  ["an end mark and spaces", `${SAMPLES.dssat}\u001a      \n`],
  ["an end mark between two joined files", `${SAMPLES.dssat}\u001a${SAMPLES.dssat}\0\0`],
])("passes over %s", async (_, text) => expect(await days(text)).toEqual(await days(SAMPLES.dssat)));

describe("xlsx", () => {
  const sheet = (date, rain) => [["Station"], [], ["Date", "Pluie", "Vap"], [new Date(date), rain, 1.234]];

  it("finds the sheets with weather, and names the spreadsheet's row", async () => {
    expect(
      await days(workbook({ Notes: [["By the way"]], A: sheet("2020-01-01", 3), B: sheet("2020-01-02", "4,5") })),
    ).toEqual(["2020-01-01,3,,,,1.234,", "2020-01-02,4.5,,,,1.234,"]);
    await expect(read(workbook({ A: sheet("2020-01-01", "wet") }))).rejects.toThrow(/line 4: "wet"/);
  });

  it("asks which sheet where they disagree", async () => {
    const book = workbook({ Niamey: sheet("2020-01-01", 3), Zinder: sheet("2020-01-01", 4) });
    await expect(read(book)).rejects.toThrow(/weather\.sheet/);
    expect((await read(book, { sheet: "zinder" })).columns.rain[0]).toBe(4);
  });

  it("refuses dates of which a spreadsheet has swapped some", async () => {
    const rows = [
      ["date", "rain"],
      [new Date("2020-11-01"), 1],
      [new Date("2020-12-01"), 2],
      ["13/01/2020", 3],
    ];
    await expect(read(workbook({ A: rows }))).rejects.toThrow(/line 4.*swapped day and month/);
  });

  it("refuses a small file that spans a vast sheet", async () => {
    const letter = (i) => String.fromCharCode(65 + (Math.floor(i) % 26));
    const cell = (i) => `<c r="${letter(i / 676)}${letter(i / 26)}${letter(i)}${i + 1}"><v>1</v></c>`;
    const diagonal = Array.from({ length: 6000 }, (_, i) => `<row r="${i + 1}">${cell(i)}</row>`);
    const xml = `<worksheet><sheetData>${diagonal.join("")}</sheetData></worksheet>`;
    await expect(read(workbook({ A: xml }))).rejects.toThrow(/cells, which is the limit/);
  });
});
