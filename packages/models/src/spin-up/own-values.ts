// A spin-up replaces the soil's starting state. What the user gave of it is either kept, or said to be replaced.
import type { Notice } from "@parkland/coupler";
import { SLOTS } from "@parkland/quantities";
import { isSame } from "../parameter-sets.ts";
import { parametersOf } from "../reference.ts";
import type { Setup } from "../resolve.ts";
import { entriesOf } from "../slots.ts";
import { joined, notice, say } from "../words/en.ts";
import { rolesIn } from "./roles.ts";
import type { SpinUpSettings } from "./settings.ts";

export function keepsCarbon({ scenario, environment, plan }: Setup, { carbon }: SpinUpSettings): boolean {
  if (carbon !== "keep-own") return carbon === "keep";
  const isMeasured = Array.isArray(scenario.site?.soil) && environment.site.soil[0].organicCarbon !== undefined;
  return isMeasured || rolesIn(plan).some(({ hasOwnCarbon }) => hasOwnCarbon);
}

/** A caution for the starting values that differ from the model's own. */
export function replacedStartingValues({ scenario, plan }: Setup): Notice[] {
  const roles = rolesIn(plan);
  const replaced = SLOTS.flatMap((slot) =>
    roles.flatMap(({ part: { component, path, parameters }, startingValues = [] }) => {
      if (component.slot !== slot || startingValues.length === 0) return [];
      const usual = parametersOf(component, entriesOf(scenario, slot).find(({ name }) => name === path[1])?.preset);
      const changed = startingValues.filter((name) => !isSame(parameters[name], usual[name]?.value));
      return changed.map((name) => say("path", { path: [...path, name].join(".") }));
    }),
  );
  if (replaced.length === 0) return [];
  const values = { settings: joined("and", replaced), count: replaced.length };
  return [notice("spin-up-replaces-start", values, { "spinUp.years": 0 })];
}
