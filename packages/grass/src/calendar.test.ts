import { expect, it } from "vitest";
import { daysWithin } from "./calendar.ts";

it.each([
  [[{ first: 10, last: 12 }], [10, 11, 12]],
  [[{ first: 365, last: 2 }], [1, 2, 365, 366]],
  [
    [
      { first: 5, last: 5 },
      { first: 200, last: 201 },
    ],
    [5, 200, 201],
  ],
])("finds the days within %j", (windows, days) => {
  expect([...daysWithin(windows)].flatMap((isWithin, day) => (isWithin ? day : []))).toEqual(days);
});
