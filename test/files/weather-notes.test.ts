import { parseDay } from "@parkland/coupler";
import { readWeather } from "@parkland/formats";
import { expect, it } from "vitest";
import { codedNotesWithin } from "../../packages/models/src/weather-notes.ts";

const text = "date,rain\n2001-01-01,0\n2001-01-03,2\n2001-01-06,0\n";
const series = await readWeather([{ name: "w.csv", bytes: new TextEncoder().encode(text) }], { fillGaps: true });
const until = (date) => ({ first: series.first, last: parseDay(date) });
const message = "gaps in rain were filled: 1 day as dry";

it("counts a note's days within the run, in its values and its sentence", () => {
  expect(series.codedNotes[0].values.days).toBe(3);
  expect(codedNotesWithin(series, until("2001-01-03"))).toMatchObject([{ message, values: { days: 1 } }]);
  expect(codedNotesWithin(series, until("2001-01-01"))).toEqual([]);
});

it("counts them in a series that has only sentences", () => {
  expect(codedNotesWithin({ ...series, codedNotes: undefined }, until("2001-01-03"))).toEqual([{ message }]);
});
