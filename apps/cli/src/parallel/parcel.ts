import { gunzipSync, gzipSync } from "node:zlib";
import { InputError } from "@parkland/coupler";
import { SLOTS } from "@parkland/quantities";
import * as z from "zod";
import { say } from "../words/en.ts";
import type { Job } from "./job.ts";
import { fromJson, toJson } from "./typed-json.ts";

const MOST_BYTES = 500_000_000;

/** A job as it stands in the queue. */
export interface Parcel {
  /** The build of Parkland that made it. */
  readonly program: string;
  readonly job: string;
}

export function pack(program: string, job: Job): Parcel {
  return { program, job: gzipSync(toJson(job), { level: 1 }).toString("base64") };
}

/** Scenarios are checked as they run. */
const jobSchema = () =>
  z.object({
    request: z.looseObject({ keep: z.enum(["means", "years", "probes"]) }),
    cases: z
      .array(
        z.object({
          scenario: z.looseObject({}),
          weather: z.string().optional(),
          code: z.record(z.string(), z.object({ slot: z.enum(SLOTS), located: z.string(), digest: z.string() })),
        }),
      )
      .min(1),
    weather: z.record(z.string(), z.looseObject({})),
  });

export function unpack(program: string, parcel: Parcel): Job {
  if (parcel?.program !== program) throw new InputError(say("other-build"));
  try {
    const text = gunzipSync(Buffer.from(parcel.job, "base64"), { maxOutputLength: MOST_BYTES }).toString();
    return jobSchema().parse(fromJson(text)) as unknown as Job;
  } catch {
    throw new InputError(say("damaged-job"));
  }
}
