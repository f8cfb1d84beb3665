// Long-term monthly means of Ségou, from the climate data of WOFOST (Alterra, Wageningen UR).
// Written by scripts/fit-climates.js.
// biome-ignore-all lint/suspicious/noApproximativeNumericConstant: fitted values
import type { Climate } from "../climate.ts";

export const segouNormals: Climate = {
  latitude: 13.4,
  rain: [0, 0, 3, 9, 20, 94, 202, 239, 127, 27, 3, 0],
  rainDays: [1, 1, 1, 1, 2, 7, 13, 15, 9, 2, 1, 1],
  tmin: [15.5, 18.8, 21.8, 24.5, 26, 25, 22.7, 22, 23, 21.3, 18.7, 16.6],
  tmax: [32.1, 35.8, 38, 38.7, 39, 36.6, 32.6, 30.8, 31.8, 34.8, 35, 32],
  radiation: [18, 20.1, 21.7, 21.9, 20.6, 20.9, 19.5, 18.5, 19.6, 20.4, 18.9, 17.4],
  vapourPressure: [0.87, 0.8, 0.97, 1.31, 1.93, 2.33, 2.58, 2.36, 2.7, 2.32, 1.56, 1.03],
  wind: [2.9, 3, 2.9, 2.8, 3, 3, 2.7, 2.6, 2.3, 2.1, 2.5, 2.8],
};
