import { expect, it } from "vitest";
import { Clock, dateOf, dayNumber, formatDay, parseDay } from "./calendar.ts";

it("ticks through leap years and century years as the calendar does", () => {
  const clock = new Clock(dayNumber(1895, 12, 30));
  for (let i = 0; i < 110 * 366; i++) {
    clock.tick();
    if (clock.dayOfMonth === 1 || clock.dayOfMonth > 27) expect({ ...clock }).toEqual(dateOf(clock.day));
  }
});

it.each(["0050-03-01", "1970-01-01", "2000-02-29", "12000-12-31"])("reads and writes %s", (text) => {
  expect(formatDay(parseDay(text))).toBe(text);
});

it.each(["1900-02-29", "2001-13-01", "2001-04-31", "2001-1-1", "01/02/2001", ""])(
  "does not take %j for a date",
  (text) => {
    expect(parseDay(text)).toBeUndefined();
  },
);
