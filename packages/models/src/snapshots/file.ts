import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { InputError, parseDay } from "@parkland/coupler";
import * as z from "zod";
import { say } from "../words/en.ts";
import type { Snapshot } from "./snapshot.ts";

const FORMAT = "parkland-snapshot";
/** Every later release must read every earlier version. */
const FORMAT_VERSION = 1;

/** JSON holds every double exactly but for these, which are written as text. */
const SPECIAL_NUMBERS = ["-0", "NaN", "Infinity", "-Infinity"] as const;
const encode = (value: number) => (Object.is(value, -0) ? "-0" : Number.isFinite(value) ? value : String(value));

const mapValues = <From, To>(record: Readonly<Record<string, From>>, change: (value: From) => To) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

/** Of the content and not of the bytes, so that line endings and indentation do not matter. */
const checksumOf = (content: unknown) => `sha256:${bytesToHex(sha256(JSON.stringify(content) ?? ""))}`;

function contentSchema() {
  const field = fieldSchema();
  return field.extend({ fields: z.record(z.string(), field).optional() });
}

function fieldSchema() {
  const number = z.union([z.number(), z.literal(SPECIAL_NUMBERS).transform(Number)]);
  const numbersByName = z.record(z.string(), number);
  const date = z.string().refine((text) => parseDay(text) !== undefined);
  const message = z.object({
    message: z.string(),
    entry: z.string().optional(),
    values: z.record(z.string(), z.json()).optional(),
    remedies: z.array(z.record(z.string(), z.json())).optional(),
    get before() {
      return z.array(message).optional();
    },
    get after() {
      return z.array(message).optional();
    },
  });
  const notice = message.extend({ level: z.literal(["note", "caution", "serious"]), code: z.string() });
  const counted = { firstDay: z.int(), lastDay: z.int(), days: z.int(), mayBeReworded: z.boolean().optional() };
  return z.object({
    date,
    scenario: z.looseObject({ model: z.string(), from: date }),
    components: z.record(z.string(), z.string()),
    layers: z.array(z.number()),
    records: z.object({ first: z.int(), last: z.int(), checksum: z.string() }).optional(),
    seasons: z
      .array(z.object({ start: z.int(), end: z.int() }))
      .min(1)
      .optional(),
    notices: z.array(z.string()),
    codedNotices: z.array(notice).optional(),
    warnings: z.array(notice.partial({ level: true, code: true }).extend(counted)),
    flows: z.record(z.string(), numbersByName),
    years: z.array(numbersByName),
    buffers: z.record(
      z.string(),
      z.array(number).transform((values) => Float64Array.from(values)),
    ),
  });
}

function contentOf(snapshot: Snapshot): object {
  return {
    ...snapshot,
    ...(snapshot.fields && { fields: mapValues(snapshot.fields, contentOf) }),
    flows: mapValues(snapshot.flows, (flows) => mapValues(flows, encode)),
    years: snapshot.years.map((year) => mapValues(year, encode)),
    buffers: mapValues(snapshot.buffers, (values) => Array.from(values, encode)),
  };
}

/** A snapshot as the text of a file: JSON, with a format version and a checksum. */
export function writeSnapshot(snapshot: Snapshot): string {
  // The values of a notice may be infinite too.
  const finite = (_: string, value: unknown) =>
    typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
  const content: unknown = JSON.parse(JSON.stringify(contentOf(snapshot), finite));
  const file = { format: FORMAT, formatVersion: FORMAT_VERSION, checksum: checksumOf(content), content };
  return `${JSON.stringify(file)}\n`;
}

/** @param name Names the file in errors. */
export function readSnapshot(text: string, name = "The snapshot"): Snapshot {
  const damaged = (sign: string) => new InputError(say("snapshot-damaged", { name, sign }));
  if (!text.includes(`"${FORMAT}"`)) throw new InputError(say("not-a-snapshot", { name }));
  let file: { formatVersion?: unknown; checksum?: unknown; content?: unknown };
  try {
    file = JSON.parse(text.trimStart());
  } catch {
    throw damaged("it is cut short or garbled");
  }
  const { formatVersion, checksum, content } = file;
  if (typeof formatVersion === "number" && formatVersion > FORMAT_VERSION) {
    throw new InputError(say("snapshot-too-new", { name, version: formatVersion, most: FORMAT_VERSION }));
  }
  if (formatVersion !== FORMAT_VERSION) throw damaged("it has no valid format version");
  if (checksum !== checksumOf(content)) throw damaged("its content does not match its checksum");
  const parsed = contentSchema().safeParse(content);
  if (!parsed.success) throw damaged(`its ${parsed.error.issues[0].path.join(".") || "content"} is not valid`);
  return parsed.data as unknown as Snapshot;
}
