import { InputError, type Text } from "@parkland/coupler";
import { say } from "./words/en.ts";

const MEGABYTE = 1_000_000;

/** Far above real use. Beyond them input is refused at once, before it can exhaust the memory. */
export const LIMITS = {
  weatherBytes: 100 * MEGABYTE,
  unpackedBytes: 200 * MEGABYTE,
  settingsBytes: MEGABYTE,
  weatherFiles: 5000,
  weatherYears: 5000,
  lines: 3_000_000,
  lineLength: 100_000,
  cells: 30_000_000,
  yamlNesting: 32,
  yamlAliases: 200,
  yamlAliasedValues: 100_000,
  reruns: 1000,
  fseValues: 200_000,
} as const;

export function checkSize(name: Text, bytes: number, limit: number, remedy: Text): void {
  if (bytes > limit)
    throw new InputError(
      say("too-large", { file: name, size: Math.ceil(bytes / MEGABYTE), limit: limit / MEGABYTE, remedy }),
    );
}
