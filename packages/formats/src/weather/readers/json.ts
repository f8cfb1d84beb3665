import { OtherKindError } from "../../table/sheet.ts";
import { say } from "../../words/en.ts";
import type { Table } from "../table.ts";
import { readOpenMeteoJson } from "./open-meteo-json.ts";
import { readPowerJson } from "./power-json.ts";

export function readJson(file: string, text: string): Table {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw new OtherKindError(say("damaged-json", { file }));
  }
  const table = readPowerJson(file, text, data) ?? readOpenMeteoJson(file, data);
  if (table) return table;
  throw new OtherKindError(
    data instanceof Object && "features" in data
      ? say("other-kind.geojson", { file })
      : say("other-kind.json", { file }),
  );
}
