import { formatDay } from "@parkland/coupler";
import { describe, expect, it } from "vitest";
import { days, file, lines, read, SAMPLES } from "../files.fixture.ts";
import { readHeading } from "./headings.ts";
import { readWeather } from "./index.ts";

describe("encodings and separators", () => {
  it.each([
    ["Windows-1252", Buffer.from(SAMPLES.french, "latin1")],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${SAMPLES.french}`)],
    ["UTF-16 with tabs", Buffer.from(`\ufeff${SAMPLES.french.replaceAll(";", "\t")}`, "utf16le")],
    ["big-endian UTF-16 without a mark", Buffer.from(SAMPLES.french, "utf16le").swap16()],
    ["old Mac line ends", SAMPLES.french.replaceAll("\n", "\r")],
    ["quotes", SAMPLES.plain.replace(/[^,\n]+/g, (cell) => `"${cell.replace(".", ",")}"`)],
    ["spaces", SAMPLES.plain.replaceAll(",", "   ")],
  ])("%s", async (_, content) => expect(await days(content)).toEqual(await days(SAMPLES.plain)));

  it("counts lines past a heading with a line break, and refuses a row that has slipped", async () => {
    await expect(read(lines('date,"Rain', '(mm)"', "", "2020-01-01,x"))).rejects.toThrow(/line 4: "x"/);
    await expect(read(lines("date,rain,tmin", "2020-01-01,1,5,20"))).rejects.toThrow(/line 2.*4 cells.*decimal commas/);
    await expect(read(lines("date,rain,tmin", "2020-01-01,20"))).rejects.toThrow(/line 2.*2 cells/);
    await expect(read(lines("date,rain", "2020-01-01,1", '2020-01-02,"2'))).rejects.toThrow(/line 3.*never closed/);
  });
});

describe("headings", () => {
  it.each([
    ["Précipitations journalières (1/10 mm)", { role: "rain", unit: "1/10 mm" }],
    ["rain_in", { role: "rain", unit: "in" }],
    ["Rain (in)", { role: "rain", unit: "in" }],
    ["Rain (total)", { role: "rain", unit: undefined }],
    ["Min Temp °F", { role: "tmin", unit: "°f" }],
    ["Temperature (max)", { role: "tmax" }],
    ["temperature_2m_max (°C)", { role: "tmax" }],
    ["Vitesse moyenne du vent à 10 m (km/h)", { role: "wind", unit: "km/h", height: 10 }],
    ["wind_km_h", { role: "wind", unit: "km_h" }],
    ["Solar radiation [MJ m-2 d-1]", { role: "radiation" }],
    ["Durée d'insolation (min)", { role: "sunshine", unit: "min" }],
    ["Insolation (kWh/m²)", { role: "radiation" }],
    ["HR (%)", { role: "humidity" }],
    ["Humidité relative max", { role: "humidityMax" }],
    ["Point de rosée", { role: "dewPoint" }],
  ])("%s", (text, meaning) => expect(readHeading(text)).toMatchObject(meaning));

  it.each(["wind direction", "Wind max", "soil temperature max", "rain flag", "Net radiation", "rain days"])(
    "%s is none of ours",
    (text) => {
      expect(readHeading(text).role).toBeUndefined();
    },
  );

  it("reads two rows of headings, and a row of units", async () => {
    expect(await days(lines("Date;Température;;Pluie", ";min;max;", ";°F;°F;cm", "2020-01-01;32;212;1,5"))).toEqual([
      "2020-01-01,15,0,100,,,",
    ]);
  });

  it("prefers a heading in words to a letter, and asks about two alike", async () => {
    expect(await days(lines("date,P (hPa),Rain", "2020-01-01,1013,2"))).toEqual(["2020-01-01,2,,,,,"]);
    await expect(read(lines("date,rain,rain", "2020-01-01,1,2"))).rejects.toThrow(/weather.columns.rain=3/);
  });

  it("completes a column from a second that agrees with it", async () => {
    const text = (second) => lines("date,rain,rain1", `2020-01-01,1,${second}`, "2020-01-02,,5");
    expect([...(await read(text(1))).columns.rain]).toEqual([1, 5]);
    expect([...(await read(text(2))).columns.rain]).toEqual([1, Number.NaN]);
    expect([...(await read(text(2), { columns: { rain: ["rain1", "rain"] } })).columns.rain]).toEqual([2, 5]);
  });

  it("follows the user's columns and units", async () => {
    const text = lines("Tag,Regen,wind", "2020-01-01,25,x");
    await expect(read(lines("Tag,Regen", "2020-01-01,25"))).rejects.toThrow(/"Tag", "Regen".*weather.columns/);
    expect(await days(text, { columns: { rain: "regen", wind: "none" }, units: { rain: "0.1mm" } })).toEqual([
      "2020-01-01,2.5,,,,,",
    ]);
    expect(await days(lines("2020-01-01,7", "2020-01-02,8"), { columns: { date: 1, rain: 2 } })).toEqual([
      "2020-01-01,7,,,,,",
      "2020-01-02,8,,,,,",
    ]);
    await expect(read(text, { columns: { rain: "Regn" } })).rejects.toThrow(/Did you mean "Regen"/);
    await expect(read(text, { columns: { rian: "Regen" } })).rejects.toThrow(/Did you mean "rain"/);
    await expect(read(lines("date,rain (cups)", "2020-01-01,1"))).rejects.toThrow(/"cups".*weather.units.rain/);
  });
});

describe("dates", () => {
  const first = async (headings, cells, settings) =>
    formatDay((await read(lines(`${headings};rain`, ...[cells].flat().map((cell) => `${cell};1`)), settings)).first);

  it.each([
    "2020-02-13",
    "2020/2/13",
    "13.02.2020",
    "2/13/2020",
    "13-Feb-20",
    "13 février 2020",
    "jeudi 13 févr. 2020",
    "February 13th, 2020",
    "20200213",
    "13022020",
    "2020044",
    "43874",
    "2020-02-13T00:00:00Z",
    "13/02/2020 08:00",
  ])("%s", async (text) => expect(await first("date", text)).toBe("2020-02-13"));

  it("are put together from columns, where a year or month may be written once", async () => {
    expect(await first("Année;Mois;Jour", "2020;août;3")).toBe("2020-08-03");
    expect(await first("year;day", "2020;366")).toBe("2020-12-31");
    expect(await days(lines("year,month,day,rain", "2020,1,31,1", ",2,1,2", ",,2,3"))).toEqual([
      "2020-01-31,1,,,,,",
      "2020-02-01,2,,,,,",
      "2020-02-02,3,,,,,",
    ]);
    expect(await first("date", ["30/12/99", "31/12/99", "01/01/00"])).toBe("1999-12-30");
  });

  it("are asked about when day and month cannot be told apart", async () => {
    const unclear = ["01/02/2020", "02/02/2020"];
    await expect(first("date", unclear)).rejects.toThrow(/line 2.*2020-02-01 or 2020-01-02.*weather.dateOrder=dmy/);
    expect(await first("date", unclear, { dateOrder: "mdy" })).toBe("2020-01-02");
    expect(await first("date (m/d/yyyy)", unclear)).toBe("2020-01-02");
    expect(await first("Date (jj/mm/aaaa)", unclear)).toBe("2020-02-01");
  });

  it.each([
    [["2021-02-28", "2021-02-29"], /line 3.*not a real date/],
    [["2021-02-28", "soon", "2021-03-01"], /line 3: "soon" is not a date/],
    [["13/01/2021", "14/01/2021", "01/15/2021"], /line 4.*not a real date/],
    [["0001-01-01", "9021-01-01"], /limit is 5000 years/],
    [[1, 2, 3, 4, 5, 6].map((month) => `2020-0${month}-01`), /one row for each month/],
  ])("refuses %s", (cells, message) => expect(first("date", cells)).rejects.toThrow(message));

  it("may repeat only with the same values, and files may each hold some columns", async () => {
    expect(await days(lines("date,rain", "2020-01-02,2", "2020-01-01,1", "2020-01-02,2"))).toEqual([
      "2020-01-01,1,,,,,",
      "2020-01-02,2,,,,,",
    ]);
    await expect(read(lines("date,rain", "2020-01-01,1", "2020-01-01,2"))).rejects.toThrow(
      /line 3: 2020-01-01 is listed twice.*line 2/,
    );
    const { columns } = await readWeather([file("a", "date,rain\n2020-01-01,1"), file("b", "date,tmin\n2020-01-01,9")]);
    expect([columns.rain[0], columns.tmin[0]]).toEqual([1, 9]);
  });
});

describe("numbers", () => {
  const value = async (heading, cell, settings, other = "") =>
    (await read(lines(`date;${heading};tmax`, `2020-01-01;${cell};${other}`, "2020-01-02;0;1"), settings)).columns;

  it.each([
    ["Tr", 0],
    ["1,5 mm", 1.5],
    ["1.5e1", 15],
    ["1,234", 1.234],
    ["-99,9", Number.NaN],
    ["999.9", Number.NaN],
    ["#N/A", Number.NaN],
    ["400", 400],
  ])("rain of %s", async (cell, rain) => expect((await value("rain", cell)).rain[0]).toBe(rain));

  it.each(["1 cm", "0x10", "1e999", "1-2", "1.2.3"])("refuses %s", (cell) =>
    expect(value("rain", cell)).rejects.toThrow(/line 2.*not a number/),
  );

  it("tells thousands from decimals by the other cells, or asks", async () => {
    const heading = "radiation (kJ/m2)";
    expect((await value(heading, "18,500", {}, "30.5")).radiation[0]).toBe(18.5);
    expect((await value(heading, "18.500", {}, "30,5")).radiation[0]).toBe(18.5);
    await expect(value(heading, "18,500")).rejects.toThrow(/weather.decimalMark/);
    expect((await value(heading, "18,500", { decimalMark: "point" })).radiation[0]).toBe(18.5);
  });

  it("takes the user's codes as missing", async () => {
    expect((await value("rain", "absent", { missing: ["Absent"] })).rain[0]).toBeNaN();
    expect((await value("rain", "888", { missing: 888 })).rain[0]).toBeNaN();
  });
});

describe("several stations", () => {
  const text = lines(
    "Poste,lat,date,rain",
    "Niamey_Aéro,13.5,2020-01-01,1",
    "Niamey_Aéro,13.5,2020-01-02,1",
    "Zinder,13.8,2020-01-01,2",
    ",,2020-01-02,3",
  );

  it("are asked about, and found by a part of their name", async () => {
    await expect(read(text)).rejects.toThrow(/Niamey_Aéro, Zinder.*weather.station/);
    await expect(read(lines("station,date,rain", "A,2020-01-01,1", "B,2020-01-02,2"))).rejects.toThrow(/2 stations/);
    await expect(read(text, { station: "Zindr" })).rejects.toThrow(/Did you mean "Zinder"/);
    expect(await read(text, { station: "niamey" })).toMatchObject({
      latitude: 13.5,
      columns: { rain: Float64Array.of(1, 1) },
    });
    expect(await read(text, { station: "Zinder" })).toMatchObject({
      latitude: 13.8,
      columns: { rain: Float64Array.of(2, 3) },
    });
  });
});
