import { dayNumber } from "@parkland/coupler";
import { conformanceCases } from "@parkland/testkit";
import { test } from "vitest";
import * as exported from "./index.ts";

const days = (value) => Float64Array.from({ length: 731 }, (_, day) => value(day));
const columns = {
  rain: days((day) => (day % 4 === 0 ? 22 : 0)),
  tmin: days((day) => 18 + (day % 5)),
  tmax: days((day) => 32 + (day % 7)),
  radiation: days((day) => 17 + (day % 6)),
  vapourPressure: days(() => 1.5),
  wind: days(() => 2),
};
const weather = { source: "made up", first: dayNumber(2003, 1, 1), last: dayNumber(2004, 12, 31), columns };

test.each(conformanceCases(exported, { records: { weather } }))("%s", (_, check) => check());
