import { InputError } from "@parkland/coupler";
import { decodeText, type InputFile, printable } from "./input-file.ts";

const SNIFFED_BYTES = 4000;
const GEOJSON = /"type"\s*:\s*"(Feature(Collection)?|(Multi)?(Point|Polygon|LineString))"/;

export const isJson = (text: string) => /^\s*(\{\s*["}]|\[\s*[{[])/.test(text);

/**
 * JSON has commas and quotes enough to pass for a table.
 * @param table How the table should look: "with a row for each…".
 */
export function refuseJson({ name, bytes }: InputFile, table: string): void {
  const text = decodeText(bytes.subarray(0, SNIFFED_BYTES));
  if (!isJson(text)) return;
  const problem = GEOJSON.test(text)
    ? "is GeoJSON: a map, not a table. Export it as CSV, for instance in QGIS,"
    : "is JSON, not a table. Write it as CSV or .xlsx,";
  throw new InputError(`${printable(name)} ${problem} ${table}.`);
}
