import { InputError, type Message } from "@parkland/coupler";
import { sumOf } from "@parkland/numerics";
import { fao } from "@parkland/processes";
import { MEASUREMENTS, type Measurement } from "@parkland/quantities";
import { errorAt } from "../input-file.ts";
import { say } from "../words/en.ts";
import type { Readings } from "./readings.ts";
import { MINUTES_PER_DAY, type Steps } from "./steps.ts";
import { isAmount } from "./units.ts";

/** With longer steps the day's lowest and highest temperature would be missed. */
const LONGEST_STEP = 180;

/** Humidity is not linear in temperature, so it becomes a vapour pressure before it is averaged. */
function withVapourPressure(values: Readings["values"], notes: Message[]): Readings["values"] {
  const { temperature, ...others } = values;
  const { dewPoint, humidity, vapourDeficit } = values;
  const saturation = temperature?.map(fao.saturation);
  const derived =
    dewPoint?.map(fao.saturation) ??
    (humidity && saturation?.map((pressure, i) => (pressure * humidity[i]) / 100)) ??
    (vapourDeficit && saturation?.map((pressure, i) => pressure - vapourDeficit[i]));
  if (derived && !others.vapourPressure) notes.push(say("vapour-by-step"));
  return {
    ...others,
    tmin: others.tmin ?? temperature,
    tmax: others.tmax ?? temperature,
    vapourPressure: others.vapourPressure ?? derived,
  };
}

/** Turns hourly or half-hourly readings into daily ones. A day that lacks a step has no value. */
export function toDaily(readings: Readings, { times, step }: Steps, notes: Message[]): Readings {
  const { file, days, lines } = readings;
  if (step === MINUTES_PER_DAY) return readings;
  if (step > LONGEST_STEP || MINUTES_PER_DAY % step !== 0) {
    throw new InputError(say("uneven-steps", { file, minutes: step, hours: LONGEST_STEP / 60 }));
  }
  const rowsByDay = new Map<number, number[]>();
  const seen = new Set<number>();
  for (const [row, day] of days.entries()) {
    if (seen.has(times[row])) throw errorAt(file, lines[row], say("time-listed-twice"));
    seen.add(times[row]);
    const rows = rowsByDay.get(day);
    if (rows) rows.push(row);
    else rowsByDay.set(day, [row]);
  }
  const steps = MINUTES_PER_DAY / step;
  const groups = [...rowsByDay.values()];
  const ofDay = (measurement: Measurement, values: readonly number[]) => {
    if (values.length !== steps) return Number.NaN;
    if (measurement === "tmin" || measurement === "humidityMin") return Math.min(...values);
    if (measurement === "tmax" || measurement === "humidityMax") return Math.max(...values);
    const sum = sumOf(values);
    const unit = readings.units[measurement];
    return isAmount(measurement) && !unit?.isRate && !unit?.isRelative ? sum : sum / steps;
  };
  const perStep = withVapourPressure(readings.values, notes);
  const values: Readings["values"] = {};
  for (const measurement of MEASUREMENTS) {
    const column = perStep[measurement];
    if (column)
      values[measurement] = Float64Array.from(groups, (rows) =>
        ofDay(
          measurement,
          rows.map((row) => column[row]),
        ),
      );
  }
  notes.push(say("steps-combined", { minutes: step }));
  const { temperature, dewPoint, humidity, vapourDeficit } = readings.headings;
  const headings = {
    tmin: temperature,
    tmax: temperature,
    vapourPressure: dewPoint ?? humidity ?? vapourDeficit,
    ...readings.headings,
  };
  const sources = { tmin: readings.units.temperature, tmax: readings.units.temperature, ...readings.units };
  const units = Object.fromEntries(
    Object.entries(sources).flatMap(([measurement, unit]) =>
      unit ? [[measurement, { ...unit, isAsWritten: false }]] : [],
    ),
  );
  return {
    ...readings,
    units,
    days: Float64Array.from(rowsByDay.keys()),
    lines: groups.map(([row]) => lines[row]),
    values,
    headings,
  };
}
