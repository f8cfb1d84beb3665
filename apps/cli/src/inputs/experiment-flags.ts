import { availableParallelism } from "node:os";
import type { Language } from "@parkland/charts";
import { InputError } from "@parkland/coupler";
import { type Bounds, colonNumbers } from "@parkland/experiments";
import { say } from "../words/en.ts";
import { type ScenarioOptions, splitAssignment } from "./flags.ts";

const MOST_THREADS = 256;

/** The flags that sweep, sensitivity and calibrate share. */
export interface ExperimentFlags extends ScenarioOptions {
  readonly out: string;
  readonly language?: Language;
  readonly workers?: string;
  readonly queue?: string;
  readonly shard?: string;
  readonly skipYears?: string;
}

export function wholeNumber(flag: string, text: string, min: number, max: number): number {
  const value = /^\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
  if (value >= min && value <= max) return value;
  throw new InputError(say("flag-not-whole", { flag, min, max, text }));
}

export const threadCount = (text: string | undefined) =>
  text === undefined ? availableParallelism() : wholeNumber("--workers", text, 1, MOST_THREADS);

export const skippedYears = ({ skipYears = "0" }: { skipYears?: string }) =>
  wholeNumber("--skip-years", skipYears, 0, 20_000);

export function parseShard(text: string) {
  const [index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InputError(say("bad-shard", { text }));
}

/** The items of a flag that may be repeated and may hold commas. */
export const listed = (texts: readonly string[] = []) => [
  ...new Set(texts.flatMap((text) => text.split(",").map((item) => item.trim())).filter(Boolean)),
];

/** Reads PATH=MIN:MAX, or a path alone. */
export function parseBounds(flag: string, text: string): Bounds | string {
  if (!text.includes("=")) return text;
  const [path, range] = splitAssignment(flag, text, "tree.density=5:40");
  const bounds = colonNumbers(range);
  if (bounds?.length !== 2) throw new InputError(say("bad-bounds", { flag, text, path }));
  return { path, min: bounds[0], max: bounds[1] };
}
