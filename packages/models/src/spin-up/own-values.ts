// A spin-up replaces the soil's starting state. What the user gave of it is either kept, or said to be replaced.
import { caution, type Notice } from "@parkland/coupler";
import { isSame } from "../parameter-sets.ts";
import { parametersOf } from "../reference.ts";
import type { Setup } from "../resolve.ts";
import { entriesOf } from "../slots.ts";
import type { SpinUpSettings } from "./settings.ts";

export function keepsCarbon({ scenario, environment, plan }: Setup, { carbon }: SpinUpSettings): boolean {
  if (carbon !== "keep-own") return carbon === "keep";
  const isMeasured = Array.isArray(scenario.site?.soil) && environment.site.soil[0].organicCarbon !== undefined;
  return isMeasured || plan.parts.some(({ parameters }) => parameters.startingPools === "as-given");
}

/** A caution for the soils' starting values, other than the humus, that differ from the model's own. */
export function replacedStartingValues({ scenario, plan }: Setup): Notice[] {
  const replaced = (["soil-water", "soil-nutrients"] as const).flatMap((slot) => {
    const part = plan.parts.find(({ component }) => component.slot === slot);
    if (!part) return [];
    return Object.entries(parametersOf(part.component, entriesOf(scenario, slot)[0]?.preset))
      .filter(([name, { implies }]) => name.startsWith("initial") && !implies?.startingPools)
      .filter(([name, { value }]) => !isSame(part.parameters[name], value))
      .map(([name]) => `${slot}.${name}`);
  });
  if (replaced.length === 0) return [];
  const message = `spinUp: ${replaced.join(" and ")} now hold${replaced.length > 1 ? "" : "s"} for the start of the spin-up, not of the run. To start the run so, set spinUp.years=0.`;
  return [caution("spin-up-replaces-start", message)];
}
