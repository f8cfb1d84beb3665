import { dayNumber } from "@parkland/coupler";
import { runAlone } from "@parkland/testkit";
import { annualCrop } from "./index.ts";

export const WINDOW = { sowingWindow: ["05-15", "07-31"] };
export const regularRain = (first) => (day) => (day >= first && day < 290 && (day - first) % 4 === 0 ? 25 : 0);

/** The crop from 2001 on, under a rain by the day's number (1, 2, …). The soil gives each rain up at 2.5 mm a day. */
export function field(parameters = {}, rainOn = regularRain(150), { given = {}, ...options } = {}) {
  const number = ({ day }) => day - dayNumber(2001, 1, 0);
  const isWet = (date) => Array.from({ length: 12 }).some((_, ago) => rainOn(number(date) - ago) > 2.5 * ago);
  return runAlone(annualCrop, {
    parameters,
    from: "2001-01-01",
    days: 365,
    given: {
      rain: (date) => rainOn(number(date)),
      soilMoisture: (date) => (isWet(date) ? 0.15 : 0.02),
      waterGranted: (date) => Number(isWet(date)),
      minTemperature: 23,
      maxTemperature: 33,
      ...given,
    },
    ...options,
  });
}

export const codesOf = ({ notices }) => notices.filter(({ level }) => level !== "note").map(({ code }) => code);
export const noticeOf = ({ notices }, code) => notices.find((notice) => notice.code === code);
