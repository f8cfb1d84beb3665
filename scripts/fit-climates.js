// Fits the generator's named climates to the public records, and rewrites their source files.
// Usage: node scripts/fit-climates.js DATA_FOLDER (after a build)
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { dateOf, dayNumber } from "../packages/coupler/dist/index.js";
import { dayLength, extraterrestrialRadiation } from "../packages/quantities/dist/index.js";
import { fitClimate } from "../packages/weather/dist/generator/fit.js";
import { saturatedVapourPressure } from "../packages/weather/dist/penman/terms.js";

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error("Usage: node scripts/fit-climates.js DATA_FOLDER");
  process.exit(2);
}
const root = fileURLToPath(new URL("..", import.meta.url));
const target = join(root, "packages/weather/src/generator/climates");

/** @param {string} path */
const linesOf = (path) => readFileSync(join(folder, path), "utf8").split(/\r?\n/);

/** @typedef {Record<string, number>} Row */
/** @param {string} header @param {string[]} lines @returns {Row[]} */
function rowsOf(header, lines) {
  const names = header.split(",").map((name) => name.trim());
  return lines.map((line) => Object.fromEntries(line.split(",").map((cell, i) => [names[i], Number.parseFloat(cell)])));
}

/** @param {Row[]} rows @param {number} year @param {number} latitude @param {Record<string, (row: Row, dayOfYear: number) => number>} readers */
function fit(rows, year, latitude, readers) {
  const first = dayNumber(year, 1, 1);
  const columns = Object.entries(readers).map(([name, read]) => [
    name,
    Float64Array.from(rows, (row, day) => read(row, dateOf(first + day).dayOfYear)),
  ]);
  return fitClimate({
    source: "the records",
    first,
    last: first + rows.length - 1,
    latitude,
    columns: Object.fromEntries(columns),
  });
}

function niamey() {
  const latitude = 13.5;
  const angstrom = { a: 0.25, b: 0.45 };
  const [header, ...lines] = linesOf("weather-west-africa/daily_niger_raw.csv");
  const rows = rowsOf(
    header,
    lines.filter((line) => line.startsWith("Niamey")),
  ).filter(({ year }) => year >= 1951);
  const climate = fit(rows, 1951, latitude, {
    rain: ({ rain, rain1 }) => (Number.isNaN(rain1) ? rain : rain1),
    tmin: ({ tmin }) => tmin,
    tmax: ({ tmax }) => tmax,
    radiation: ({ sunh }, day) =>
      extraterrestrialRadiation(latitude, day) * (angstrom.a + (angstrom.b * sunh) / dayLength(latitude, day)),
    vapourPressure: ({ tmin, tmax, hmin, hmax }) =>
      (saturatedVapourPressure(tmin) * hmax + saturatedVapourPressure(tmax) * hmin) / 200,
  });
  return { ...climate, wind: 2 };
}

/** @param {(row: Row, dayOfYear: number) => number} radiation */
function fitDeBilt(radiation) {
  const windAt2mOver10m = 0.748;
  const lines = linesOf("weather-netherlands/etmgeg_260.txt");
  const rows = rowsOf(
    lines.find((line) => line.startsWith("# STN")) ?? "",
    lines.filter((line) => /^\s+260,/.test(line)),
  );
  return fit(rows, 1980, 52.1, {
    rain: ({ RH }) => Math.max(0, RH) / 10,
    tmin: ({ TN }) => TN / 10,
    tmax: ({ TX }) => TX / 10,
    radiation,
    vapourPressure: ({ TG, UG }) => (saturatedVapourPressure(TG / 10) * UG) / 100,
    wind: ({ FG }) => (windAt2mOver10m * FG) / 10,
  });
}

const deBilt = () => fitDeBilt(({ Q }) => Q / 100);

function deBiltBySunshine() {
  const angstrom = { a: 0.25, b: 0.5 };
  return fitDeBilt(({ SP }, day) => extraterrestrialRadiation(52.1, day) * (angstrom.a + (angstrom.b * SP) / 100));
}

/** The least-squares fit of a mean and three harmonics to twelve monthly values. @param {number[]} months */
function seasonalCurve(months) {
  /** @param {number} lag */
  const weight = (lag) =>
    [1, 2, 3].reduce((sum, harmonic) => sum + 2 * Math.cos((Math.PI * harmonic * lag) / 6), 1) / 12;
  return months.map((_, month) => months.reduce((sum, value, other) => sum + value * weight(month - other), 0));
}

/** The same for amounts: fitted to their roots, so that none is negative, and scaled to their total. @param {number[]} months */
function seasonalAmounts(months) {
  const fitted = seasonalCurve(months.map(Math.sqrt)).map((root) => Math.max(0, root) ** 2);
  const scale = months.reduce((sum, amount) => sum + amount) / fitted.reduce((sum, amount) => sum + amount);
  return fitted.map((amount) => amount * scale);
}

function segouNormals() {
  const [site, ...months] = linesOf("climate-normals-west-africa/ma002.ltm")
    .filter((line) => /^\s*\d/.test(line))
    .map((line) => line.trim().split(/\s+/).map(Number));
  /** @param {number} i */
  const column = (i, fit = seasonalCurve, divisor = 1) =>
    fit(months.map((month) => month[i] / divisor)).map((value) => Number(value.toFixed(2)));
  return {
    latitude: site[1],
    rain: column(5, seasonalAmounts).map(Math.round),
    rainDays: column(6, seasonalAmounts),
    tmin: column(0),
    tmax: column(1),
    radiation: column(2),
    vapourPressure: column(3, seasonalCurve, 10),
    wind: column(4),
  };
}

/** @param {string} file @param {() => object} climate @param {string[]} credit */
function write(file, climate, ...credit) {
  const comment = [
    ...credit,
    "Written by scripts/fit-climates.js.",
    "biome-ignore-all lint/suspicious/noApproximativeNumericConstant: fitted values",
  ]
    .map((line) => `// ${line}\n`)
    .join("");
  writeFileSync(
    join(target, file),
    `${comment}import type { Climate } from "../climate.ts";\n\nexport const ${climate.name}: Climate = ${JSON.stringify(climate())};\n`,
  );
}

write(
  "niamey.ts",
  niamey,
  "Fitted to Niamey airport, 1951-1980: records of Météo-France, published in IDEMSInternational/cdms.products.",
  "Radiation is from sunshine hours. The unit of the recorded wind is doubtful, so 2 m/s is an estimate.",
);
write(
  "de-bilt.ts",
  deBilt,
  "Fitted to De Bilt, 1980-2019: records of the Royal Netherlands Meteorological Institute (KNMI).",
);
write(
  "de-bilt-by-sunshine.ts",
  deBiltBySunshine,
  "Fitted to De Bilt, 1980-2019: records of the Royal Netherlands Meteorological Institute (KNMI).",
  "Radiation is from sunshine hours, by Eq. 3.5 of Brolsma et al. (2010).",
);
write(
  "segou-normals.ts",
  segouNormals,
  "Seasonal curves fitted to the monthly normals of Ségou in the climate data of WOFOST (Alterra, Wageningen UR).",
);
execFileSync(process.execPath, [join(root, "node_modules/@biomejs/biome/bin/biome"), "format", "--write", target], {
  cwd: root,
});
