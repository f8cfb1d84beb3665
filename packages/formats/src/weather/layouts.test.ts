import { describe, expect, it } from "vitest";
import { daily, days, file, lines, read, workbook } from "../files.fixture.ts";
import { inspectWeather, weatherCsv } from "./index.ts";

/** The format, and the first day's values to four digits, in the order rain, tmin, tmax, radiation, vapour, wind. */
async function first(...texts) {
  const { formats, series } = await inspectWeather([file("w.csv", lines(...texts))], {}, { latitude: 13.5 });
  const [date, ...cells] = weatherCsv(series).split("\n")[1].split(",");
  return `${formats} ${date} ${cells.map((cell) => cell && Number(Number(cell).toPrecision(4)))}`;
}
const named = async (name, content, settings) => (await inspectWeather([file(name, content)], settings)).series;
const range = (count, cell) => Array.from({ length: count }, (_, i) => cell(i));

// Computed: 10 m to 2 m is 0.748 (FAO-56 Eq. 47), and a dew point of 20 °C is 2.338 kPa (Eq. 14).
describe("a service's layout", () => {
  const ghcn = "STATION,DATE,PRCP,TMAX,TMIN,AWND";
  it.each([
    ["NOAA GHCN 2019-08-01 12.7,20,35,,,1.496", ghcn, "NG000099999,2019-08-01,127,350,200,20"],
    ["NOAA GHCN 2019-08-01 12.7,20,35,,,1.496", ghcn, "NG000099999,2019-08-01,12.7,35.0,20.0,2.0"],
    ["NOAA GHCN 2019-08-01 12.7,20,35,,,1.672", ghcn, "NG000099999,2019-08-01,0.50,95,68,5.00"],
    ["NOAA GHCN 2019-08-01 ,,35,,,", "STATION,DATE,PRCP,PRCP_ATTRIBUTES,TMAX", 'X,2019-08-01,900,",G,S",350'],
    ["NOAA GHCN 2019-08-01 12.7,,35,,,", "NG000099999,20190801,PRCP,127,,,S,", "NG000099999,20190801,TMAX,350,,,S,"],
    ["NOAA GHCN 2019-08-01 12.7,,,,,", `NG000099999201908PRCP  127  S${"-9999   ".repeat(30)}`],
    ["CSV 2019-08-01 127,,,,,", "station,date,prcp", "OUAGADOUGOU,2019-08-01,127"],
    [
      "NOAA GSOD 2019-08-01 12.7,20,35,,2.338,3.848",
      "STATION,DATE,TEMP,DEWP,WDSP,MAX,MIN,PRCP,PRCP_ATTRIBUTES",
      "61000099999,2019-08-01,80,68.0,10.0,95.0,68.0,0.50,G",
    ],
    ["NOAA GSOD 2019-08-01 ,,35,,,", "STATION,DATE,WDSP,MAX,MIN,PRCP", "1,2019-08-01,999.9,95.0,9999.9,99.99"],
    [
      "ERA5 2019-08-01 12.7,20,35,21,2.338,3.74",
      "system:index,temperature_2m_max,temperature_2m_min,dewpoint_temperature_2m,total_precipitation_sum,surface_solar_radiation_downwards_sum,u_component_of_wind_10m,v_component_of_wind_10m",
      "20190801_0,308.15,293.15,293.15,0.0127,2.1E7,-3,4",
    ],
    ["ERA5 2019-08-01 12.7,,35,,,", "date,temperature_2m_max,total_precipitation_sum", "2019-08-01,35,12.7"],
    ["ERA5 2019-08-01 0,,,,,", "date,total_precipitation_sum", "2019-08-01,-2.6E-8"],
    [
      "AgERA5 2019-08-01 12.7,20,35,21,2,1.496",
      "time,Temperature_Air_2m_Max_24h,Temperature_Air_2m_Min_24h,Precipitation_Flux,Solar_Radiation_Flux,Vapour_Pressure_Mean,Wind_Speed_10m_Mean",
      "2019-08-01,308.15,293.15,12.7,21000000,20,2",
    ],
    [
      "CMIP 2019-08-01 8.64,,35,21.6,,1.496",
      "time,pr,tasmax,tasmin,rsds,sfcWind",
      "2019-08-01 12:00:00,1e-4,308.15,1e20,250,2",
    ],
    ["CMIP 2019-08-01 8,,35,21,,", "time,pr,tasmax,rsds", "2019-08-01,8,35,21"],
    ["CMIP 2019-08-01 0.005,,,,,", "time,pr (mm)", "2019-08-01,0.005"],
    ["Meteostat 2019-08-01 3,20,35,9.5,,3.74", "date,tmin,tmax,prcp,wspd,wpgt,tsun", "2019-08-01,20,35,3,18,,0"],
    ["Earth Engine 2019-08-01 3,,,,,", "system:time_start,precipitation", '"Aug 1, 2019",3'],
    ["Earth Engine 1981-01-01 3,,,,,", "system:index,precipitation,system:time_start", "0,3,3.471552E11"],
    ["TAMSAT 2019-08-01 3,,,,,", "time,rfe,rfe_filled", "2019-08-01,-999,3"],
    ["NASA POWER 2019-08-01 3,20,35,21,2.338,", "YEAR DOY swv_dwn T2MN T2MX DFP2M RAIN", "2019 213 21 20 35 20 3"],
    ["SARRA 2019-08-01 ,20,35,21,,2", "CodeStation\tJour\tTMax\tTMin\tVt\tIns\tRg", "1\t01/08/2019\t35\t20\t2\t9\t21"],
    ["STICS 2019-08-01 3,20,35,21,2,1.5", "site 2019 8 1 213 20 35 21 -999.9 3 1.5 20 400"],
    ["SWAT 2019-08-01 ,20,35,,,", "20190801", "35,20"],
    ["SWAT+ 2019-08-01 3,,,,,", "Precipitation data", "nbyr tstep lat lon elev", "1 0 13.5 2 220", "2019 213 3.0"],
    [
      "KNMI 2019-08-01 2.4,20,22.3,2.4,2.338,2.244",
      "# STN,YYYYMMDD,HH,DD,FH,T,TD,Q,RH",
      ...range(24, (i) => `260,20190801,${i + 1},90,30,${200 + i},200,10,1`),
    ],
    ["SWAT+ 2019-08-01 3,,,,,", "Precipitation data", " NBYR TSTEP LAT LONG ELEV", "1 0 13.5 2 220", "2019 213 3.0"],
    ["Earth Engine 2019-08-01 3,,,,,", "system:index,precipitation", "20190801,3"],
    [
      "Open-Meteo 2019-08-01 12.7,,35,21,,3.74",
      "latitude,longitude,elevation,utc_offset_seconds",
      "13.5,2.1,220,0",
      "",
      "time,temperature_2m_max (°F),rain_sum (mm),precipitation_sum (mm),shortwave_radiation_sum (MJ/m²),wind_speed_10m_max (km/h),wind_speed_10m_mean (km/h)",
      "2019-08-01,95,2,12.7,21,40,18",
    ],
    // With few of the usual columns
    ["Open-Meteo 2019-08-01 ,,35,,,3.74", "date,temperature_2m_max,wind_speed_10m_mean", "2019-08-01,35,18"],
    ["Meteostat 2019-08-01 3,,,,,3.74", "time,tavg,prcp,wspd,pres", "2019-08-01,29,3,18,1010"],
    ["Meteostat 2019-08-01 3,,,9.5,,", "date,prcp,tsun", "2019-08-01,3,0"],
    [
      "AgERA5 2019-08-01 ,24.2,34.1,,,",
      "day,temperature_air_2m_max_day_time,temperature_air_2m_min_night_time",
      "2019-08-01,34.1,24.2",
    ],
    [
      "AgERA5 2019-08-01 ,,35,,,",
      "day,temperature_air_2m_max_day_time,temperature_air_2m_max_24h",
      "2019-08-01,307.15,308.15",
    ],
    ["NOAA GSOD 2019-08-01 12.7,20,35,,,", "STATION,DATE,MAX,MIN,PRCP", "61000099999,2019-08-01,95.0,68.0,0.50"],
    ["NOAA GSOD 2019-08-01 12.7,,,,,3.848", "DATE,WDSP,PRCP", "2019-08-01,10.0,0.50"],
    ["NOAA GHCN 2019-08-01 12.7,,,,,", "DATE,PRCP,PRCP_ATTRIBUTES", '2019-08-01,127,",,S"'],
    ["NOAA GHCN 2019-08-01 12.7,20,35,,,", "STATION,DATE,PRCP,TMAX,TMIN", "GHCND:NG000099999,2019-08-01,0.5,95,68"],
    ["NOAA GHCN 2019-08-01 ,20,35,,,1.672", "STATION,DATE,TMAX,TMIN,AWND", "NG000099999,2019-08-01,95,68,5.00"],
    ["KNMI 2019-08-01 2.4,,,,,2.244", "YYYYMMDD,FG,RH", "20190801,30,24"],
    ["CSV 2019-08-01 3,20,35,,,", "yyyymmdd,rain,tmin,tmax,sq", "20190801,3,20,35,9"],
    ["ERA5 2019-08-01 12.7,,,21,,", "date,tp,ssrd", "2019-08-01,0.0127,2.1e7"],
    ["PCSE 2019-08-01 ,,,21,,", "DAY,IRRAD", "20190801,21000"],
    ["APSIM CSV 2019-08-01 ,,35,,2,", "date,maxt,vp", "2019-08-01,35,20"],
    ["CGMS 2019-08-01 ,,,21,,1.496", "GRID_NO,DAY,WINDSPEED,RADIATION", "7,20190801,2,21000"],
    ["FLUXNET 2019-08-01 3,,,21.6,,", "TIMESTAMP,P_F,SW_IN_F", "20190801,3,250"],
    ["CSV 2019-08-01 ,20,,,,", "YYYY,MM,DD,RAIN,TMIN", "2019,08,01,-999.99,20"],
  ])("gives %s", async (expected, ...texts) => expect(await first(...texts)).toBe(expected));

  it("takes ERA5's hours alike as amounts and as totals since midnight", async () => {
    const time = (i) => `2019-08-0${1 + Math.floor(i / 24)} ${i % 24}:00`;
    const hours = (rain) => days(lines("valid_time,t2m,tp", ...range(48, (i) => `${time(i)},300,${rain(i)}`)));
    const expected = ["2019-08-01,4,26.85,26.85,,,", "2019-08-02,0,26.85,26.85,,,"];
    expect(await hours((i) => (i === 10 || i === 11 ? 0.002 : 0))).toEqual(expected);
    expect(await hours((i) => (i < 10 || i > 24 ? 0 : i === 10 ? 0.002 : 0.004))).toEqual(expected);
  });

  it.each([
    ["104,77", { tmax: "F", tmin: "F" }, 40],
    ["40.0,25.0", { tmax: "C", tmin: "C" }, 40],
    ["104,-20", { tmax: "0.1C", tmin: "0.1C" }, 10.4],
  ])("asks for the unit of GHCN's %s, which no rain settles", async (cells, units, tmax) => {
    const text = lines("STATION,DATE,TMAX,TMIN", `NG000099999,2019-04-01,${cells}`);
    const [guessed, told] = [await read(text), await read(text, { units })];
    expect(guessed.doubts.map(({ level, code }) => `${level} ${code}`)).toEqual(Array(2).fill("serious doubtful-unit"));
    expect(guessed.doubts[1].message).toContain(`weather.units.tmax=${units.tmax}`);
    expect([guessed.columns.tmax[0], told.columns.tmax[0], told.doubts]).toEqual([tmax, tmax, []]);
  });

  it("asks for the unit of a wspd that may not be Meteostat's", async () => {
    const text = lines("date,prcp,tavg,wspd", "2019-08-01,0,29,5.4");
    expect((await read(text)).doubts).toMatchObject([{ variable: "wind", level: "serious" }]);
    const told = await read(text, { units: { wind: "m/s" }, windHeight: 2 });
    expect([told.columns.wind[0], told.doubts]).toEqual([5.4, []]);
  });

  it.each([
    ["tmax", "STATION,WDSP,MAX", "1,5.0,38.5"],
    ["wind", "wind_speed_10m_mean,precipitation_flux", "14,0"],
    ["wind", "sfcWind", "14"],
    ["radiation", "STN,FG,Q", "260,30,21"],
  ])("doubts the size of %s below %s", async (variable, headings, cells) => {
    const { doubts } = await read(daily(headings, "2019-01-01", 365, () => cells));
    expect(doubts).toMatchObject([{ variable, code: "doubtful-unit" }]);
  });

  it("cautions against GSOD's unreported rain", async () => {
    const { doubts } = await read(lines("STATION,DATE,WDSP,PRCP,PRCP_ATTRIBUTES", "1,2019-08-01,5,0.00,I"));
    expect(doubts).toMatchObject([{ variable: "rain", level: "caution", code: "rain-not-reported" }]);
  });
});

describe("a grid", () => {
  const MONTHS = "Janv;Févr;Mars";
  const rowsOf = (prefix) => range(31, (i) => `${prefix}${i + 1};0;${i < 28 ? i : ""};1,5`);
  const summary = ({ first, last, columns: { rain } }) => [last - first + 1, rain[31 + 27], rain.at(-1)];

  it("has a column for each month, with its year in a column, a title or the sheet's corner", async () => {
    for (const text of [
      lines(`Année;Jour;${MONTHS}`, ...rowsOf("2019;")),
      lines("Pluviométrie (mm), 2019", `Jour;${MONTHS}`, ...rowsOf(""), "Total;0;378;46,5"),
      workbook({ A: [[2019, "Jan", "Feb", "Mar"], ...range(31, (i) => [i + 1, 0, i < 28 ? i : null, 1.5])] }),
    ])
      expect(summary(await read(text))).toEqual([90, 27, 1.5]);
  });

  it("may have a block for each year", async () => {
    const block = (year) => [`Année ${year}`, `Jour;${MONTHS}`, ...rowsOf(""), "Total;0;2000;46,5"];
    expect((await days(lines(...block(2018), ...block(2019)))).at(-1)).toBe("2019-03-31,1.5,,,,,");
  });

  it("is refused without a year or without days, and for rain on 30 February", async () => {
    await expect(read(lines(`Jour;${MONTHS}`, ...rowsOf("")))).rejects.toThrow(/line 2: the row has no year/);
    await expect(read(lines(`Année;${MONTHS}`, "2019;1;2;3"))).rejects.toThrow(/no row for each day/);
    await expect(read(lines(`Année;Jour;${MONTHS}`, "2019;30;0;4;0"))).rejects.toThrow(/line 2.*not a real date/);
  });

  it("has a column for each day, and its variable in a column, in the file's name or in a setting", async () => {
    const head = range(31, (i) => i + 1).join();
    const row = (value) => range(31, (i) => (i < 30 ? value : -99)).join();
    const both = await named(
      "w.csv",
      lines(`element,year,month,${head}`, `TMAX,2019,6,${row(35)}`, `RAIN,2019,6,${row(2)}`),
    );
    expect([both.columns.tmax[29], both.columns.rain[29], both.columns.rain.length]).toEqual([35, 2, 30]);
    const bare = lines(`year,month,${head}`, `2019,June,${row(35)}`);
    expect((await named("data/niamey_tmax.csv", bare)).columns.tmax[0]).toBe(35);
    await expect(named("w.csv", bare)).rejects.toThrow(/do not look like rain.*columns.VARIABLE=value/);
    expect((await named("w.csv", bare, { columns: { tmin: "value" } })).columns.tmin[0]).toBe(35);
  });

  it("has a column for each station in CDT", async () => {
    const text = lines("ID,A,B,C", "LON,2,3,4", "LAT,13.5,14,15", "DAILY/ELEV,220,240,9", "20190630,10,0,-99");
    await expect(read(text)).rejects.toThrow(/2 stations.*A, B\./);
    expect(await read(text, { station: "A" })).toMatchObject({
      latitude: 13.5,
      longitude: 2,
      altitude: 220,
      columns: { rain: Float64Array.of(10) },
    });
    const withoutAltitude = await read(lines("Stations,A", "LON,2", "DAILY/LAT,13.5", "20190630,10"));
    expect(withoutAltitude).toMatchObject({ latitude: 13.5, columns: { rain: Float64Array.of(10) } });
    await expect(read(text.replace("20190630", "2019063"))).rejects.toThrow(/ten-day/);
  });

  it("does not hide the days below monthly means", async () => {
    expect(await days(lines("mean,Jan,Feb,Mar", "rain,1,2,3") + daily("rain", "2019-01-01", 1, () => 4))).toEqual([
      "2019-01-01,4,,,,,",
    ]);
  });
});

describe("SWAT", () => {
  const place = ["Lati   13.5 14.0", "Long    2.1  3.0", "Elev    220  240"];

  it.each([
    ["site.wnd", lines("site", "nbyr tstep lat lon elev", "1 0 13.5 2.1 220", "2020 1 4.0")],
    ["w1.txt", lines("20200101", "4.0")],
    ["wnd.wnd", lines("Input file", "2020001   4.000")],
  ])("has the wind of %s at 10 m", async (name, text) => {
    expect((await named(name, text)).columns.wind[0]).toBeCloseTo(2.99, 2);
    expect((await named(name, text, { windHeight: 2 })).columns.wind[0]).toBe(4);
  });

  it("2012 has a field for each gauge, in files that name the gauges differently", async () => {
    const files = [
      file("pcp1.pcp", lines("Station  p1,p2,", ...place, "2020001000.0112.5", "2020  2004.5-99.0")),
      file("Tmp1.Tmp", lines("Station  t1,t2,", ...place, "2020001033.0017.0034.0-01.5")),
    ];
    await expect(inspectWeather(files)).rejects.toThrow(/2 stations.*1, 2\./);
    const { series } = await inspectWeather(files, { station: 2 });
    expect(weatherCsv(series).split("\n").slice(1, 3)).toEqual(["2020-01-01,112.5,-1.5,34,,,", "2020-01-02,,,,,,"]);
    expect(series).toMatchObject({ latitude: 14, longitude: 3, altitude: 240 });
    await expect(named("pcp1.pcp", lines("Station", ...place, "2020001000.0112.5", "2020002004.5"))).rejects.toThrow(
      /line 6/,
    );
  });
});

describe("Open-Meteo's JSON", () => {
  it("has its units beside its days, which may be seconds since 1970", async () => {
    const answer = {
      latitude: 13.5,
      elevation: 220,
      utc_offset_seconds: 3600,
      daily_units: { precipitation_sum: "inch", wind_speed_10m_mean: "mp/h", wind_speed_10m_max: "mp/h" },
      daily: {
        time: [1596236400, 1596322800],
        precipitation_sum: [0.5, null],
        wind_speed_10m_max: [30, 30],
        wind_speed_10m_mean: [5, 5],
      },
    };
    const series = await read(JSON.stringify(answer));
    expect(weatherCsv(series)).toMatch(/2020-08-01,12.7,,,,,1.67\d*\n2020-08-02,,/);
    expect(series).toMatchObject({ latitude: 13.5, altitude: 220 });
  });

  it("may hold hours", async () => {
    const hourly = {
      time: range(24, (i) => `2020-08-01T${String(i).padStart(2, "0")}:00`),
      temperature_2m: range(24, (i) => 10 + i),
      precipitation: range(24, () => 0.5),
      shortwave_radiation: range(24, () => 250),
    };
    const hourly_units = { temperature_2m: "°C", precipitation: "mm", shortwave_radiation: "W/m²" };
    expect(await days(JSON.stringify({ hourly, hourly_units }))).toEqual(["2020-08-01,12,10,33,21.6,,"]);
  });
});

describe("a table of one's own", () => {
  it.each([
    ["station,date,prcp,max,min", "Niamey,2019-08-01,8.5,34,23"],
    ["campagne,annee,mois,jour,pluie", "2018,2019,8,1,8.5"],
  ])("keeps its dates and millimetres under %s", async (...texts) => {
    expect(await first(...texts)).toBe("CSV 2019-08-01 8.5,,,,,");
  });

  it("keeps sunshine that is in hours", async () => {
    const row = "2019-08-01,2,8.5";
    const [own, usual] = await Promise.all(["tsun", "sunshine"].map((name) => first(`date,prcp,${name}`, row)));
    expect(own.split(" ")[2]).toBe(usual.split(" ")[2]);
  });

  it("is asked for the unit of a wind with Open-Meteo's name", async () => {
    const { doubts } = await read(lines("date,temperature_2m_max,wind_speed_10m", "2019-08-01,35,3"));
    expect(doubts).toMatchObject([{ variable: "wind", level: "serious", code: "doubtful-unit" }]);
  });
});
