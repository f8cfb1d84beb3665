// Files that hold no table, and how to get one from each.
import { andThen, type Message } from "@parkland/coupler";
import { say } from "../words/en.ts";

const SNIFFED_BYTES = 16;

const hexOf = (bytes: Iterable<number>) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
const letters = (text: string) => hexOf(new TextEncoder().encode(text));

/** By a pattern for the first bytes, in hexadecimal. */
const KINDS = [
  ["d0cf11e0", "xls"],
  ["1f8b", "gzip"],
  [`377abcaf|${letters("Rar!")}1a|fd377a58`, "archive"],
  [letters("%PDF"), "pdf"],
  [`89${letters("PNG")}|ffd8ff`, "picture"],
  [`${letters("CDF")}0[125]|89${letters("HDF")}|0e031301`, "netcdf", "grid"],
  [`${letters("GRIB")}(..){0,3}0[0-2]`, "grib", "grid"],
  ["49492[ab]00|4d4d002[ab]", "tiff", "map"],
  [`(${letters("ncols")}|${letters("NCOLS")})20`, "ascii-grid", "map"],
  ["0000270a", "shapefile", "layer"],
  [letters("SQLite format 3"), "sqlite", "layer"],
  [`${letters("PAR1")}1`, "parquet"],
] as const;

/** What to say of a file, if its first bytes show a kind that cannot be read. */
export function otherKind(file: string, bytes: Uint8Array): Message | undefined {
  const start = hexOf(bytes.subarray(0, SNIFFED_BYTES));
  const [, kind, remedy] = KINDS.find(([pattern]) => new RegExp(`^(?:${pattern})`).test(start)) ?? [];
  return kind && andThen(say(`other-kind.${kind}`, { file }), remedy && say(`table-from.${remedy}`));
}
