import { InputError, type Message } from "@parkland/coupler";
import { decodeText, type InputFile, printable } from "./input-file.ts";
import { say } from "./words/en.ts";

const SNIFFED_BYTES = 4000;
const GEOJSON = /"type"\s*:\s*"(Feature(Collection)?|(Multi)?(Point|Polygon|LineString))"/;

export const isJson = (text: string) => /^\s*(\{\s*["}]|\[\s*[{[])/.test(text);

/**
 * JSON has commas and quotes enough to pass for a table.
 * @param table How the table should look: "with a row for each…".
 */
export function refuseJson({ name, bytes }: InputFile, table: Message): void {
  const text = decodeText(bytes.subarray(0, SNIFFED_BYTES));
  if (!isJson(text)) return;
  throw new InputError(
    say(GEOJSON.test(text) ? "not-a-table.map" : "not-a-table.json", { file: printable(name), table }),
  );
}
