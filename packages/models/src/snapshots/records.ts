import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { formatDay, type Notice } from "@parkland/coupler";
import { WEATHER_VARIABLES, type WeatherSeries } from "@parkland/quantities";
import { notice } from "../words/en.ts";

/** Stands for the values of some weather records, between two day numbers. */
export interface RecordsMark {
  readonly first: number;
  readonly last: number;
  readonly checksum: string;
}

/** A millionth is finer than any instrument, and coarser than what converting a unit rounds differently. */
const STEPS_PER_UNIT = 1e6;
const MISSING = -(2 ** 31);

/** A run is often forked many times on the same records. */
const marks = new WeakMap<WeatherSeries, RecordsMark>();

function checksumOf(records: WeatherSeries, first: number, last: number): string {
  const hash = sha256.create();
  for (const variable of WEATHER_VARIABLES) {
    const column = records.columns[variable];
    if (!column) continue;
    const steps = Int32Array.from(column.subarray(first - records.first, last - records.first + 1), (value) =>
      Number.isNaN(value) ? MISSING : Math.round(value * STEPS_PER_UNIT),
    );
    hash.update(variable).update(new Uint8Array(steps.buffer));
  }
  return `sha256:${bytesToHex(hash.digest())}`;
}

export function markOf(records: WeatherSeries): RecordsMark {
  const { first, last } = records;
  const mark = marks.get(records) ?? { first, last, checksum: checksumOf(records, first, last) };
  marks.set(records, mark);
  return mark;
}

/** Says if records no longer hold what they did when a snapshot was saved. Days added to them are no change. */
export function changedRecordsNotices(saved: RecordsMark | undefined, records: WeatherSeries | undefined): Notice[] {
  if (!saved || !records || markOf(records).checksum === saved.checksum) return [];
  const { first, last, checksum } = saved;
  if (records.first <= first && records.last >= last && checksumOf(records, first, last) === checksum) return [];
  return [
    notice("resumed-weather-changed", { source: records.source, first: formatDay(first), last: formatDay(last) }),
  ];
}
