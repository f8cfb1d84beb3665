import { entriesOf, type Scenario } from "@parkland/models";
import type { Normals } from "./readers/normals.ts";

/** The scenario with its weather generated from monthly normals, at their site unless the scenario has its own. */
export function withNormals(scenario: Scenario, { latitude, altitude, climate }: Normals): Scenario {
  const { files: _files, repeat: _repeat, ...settings } = entriesOf(scenario, "weather")[0]?.settings ?? {};
  return {
    ...scenario,
    site: { latitude, altitude, ...scenario.site },
    weather: { ...settings, use: "generator", climate },
  };
}
