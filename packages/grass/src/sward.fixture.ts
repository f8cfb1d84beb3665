import { dayNumber } from "@parkland/coupler";
import { runAlone } from "@parkland/testkit";
import { annualGrass, perennialGrass, rangelandAnnuals } from "./index.ts";

export const GRASSES = [annualGrass, rangelandAnnuals, perennialGrass];
export const rains = (day) => (day % 365 > 150 && day % 365 < 270 && day % 4 === 0 ? 22 : 0);

/** A grass from 2001 on, under a rain by the day's number (1, 2, …). The soil is moist for 20 days after each. */
export function sward(grass, { rainOn = rains, given = {}, ...options } = {}) {
  const number = ({ day }) => day - dayNumber(2001, 1, 0);
  const isWet = (date) => Array.from({ length: 20 }).some((_, ago) => rainOn(number(date) - ago) > 0);
  return runAlone(grass, {
    from: "2001-01-01",
    days: 365,
    given: {
      rain: (date) => rainOn(number(date)),
      soilMoisture: (date) => (isWet(date) ? 0.2 : 0.017),
      waterGranted: (date) => Number(isWet(date)),
      ...given,
    },
    ...options,
  });
}

export const codesOf = ({ notices }) => notices.map(({ code }) => code);
export const noticeOf = ({ notices }, code) => notices.find((notice) => notice.code === code);
