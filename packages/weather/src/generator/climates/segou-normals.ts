// Seasonal curves fitted to the monthly normals of Ségou in the climate data of WOFOST (Alterra, Wageningen UR).
// Written by scripts/fit-climates.js.
// biome-ignore-all lint/suspicious/noApproximativeNumericConstant: fitted values
import type { Climate } from "../climate.ts";

export const segouNormals: Climate = {
  latitude: 13.4,
  rain: [0, 0, 3, 8, 24, 87, 208, 240, 125, 28, 3, 0],
  rainDays: [1.1, 1, 0.91, 1.05, 2.17, 6.4, 13.63, 15.25, 8.24, 2.42, 0.89, 0.94],
  tmin: [16.1, 18.46, 21.76, 24.7, 25.95, 24.84, 22.83, 22.15, 22.58, 21.67, 18.73, 16.12],
  tmax: [32.29, 35.45, 38.14, 38.92, 38.64, 36.72, 32.88, 30.35, 32.02, 34.98, 34.63, 32.18],
  radiation: [17.87, 20.28, 21.71, 21.5, 21.07, 20.61, 19.46, 18.68, 19.48, 20.31, 19.12, 17.34],
  vapourPressure: [0.84, 0.86, 0.93, 1.3, 1.94, 2.38, 2.45, 2.51, 2.61, 2.32, 1.61, 1],
  wind: [2.98, 2.95, 2.87, 2.88, 2.95, 2.95, 2.8, 2.53, 2.27, 2.2, 2.43, 2.78],
};
