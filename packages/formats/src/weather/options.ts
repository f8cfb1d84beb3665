import { resolveParameters, type ValuesOf } from "@parkland/coupler";
import { records } from "@parkland/weather";

/** How files are read: the parameters of the `records` component. */
export type Options = ValuesOf<typeof records.parameters>;

export function resolveOptions(settings: Readonly<Record<string, unknown>>): Options {
  return resolveParameters(records.parameters, settings, ["weather"]);
}
