import type { Remedy } from "@parkland/coupler";
import { SLOTS } from "@parkland/quantities";
import { withComponent, withSite, withValue } from "./edit.ts";
import type { Scenario } from "./scenario.ts";

function withChange(scenario: Scenario, [path, value]: [string, unknown]): Scenario {
  if (value === null) return scenario;
  if (path === "site.place") return withSite(scenario, String(value));
  if (SLOTS.some((slot) => slot === path)) return withComponent(scenario, path, String(value));
  return path.includes(".") ? withValue(scenario, path, value) : { ...scenario, [path]: value };
}

/** A copy of the scenario with a remedy of a notice or a refusal. Put the user's choice in place of a `null` first. */
export const withRemedy = (scenario: Scenario, remedy: Remedy): Scenario =>
  Object.entries(remedy).reduce(withChange, scenario);
