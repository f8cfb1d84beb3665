import type { Notice } from "@parkland/coupler";
import { SLOTS } from "@parkland/quantities";
import { findModel } from "../catalogue.ts";
import { fieldsOf } from "../linked/fields.ts";
import { declarationOf } from "../parameter-sets.ts";
import type { Scenario } from "../scenario.ts";
import { entriesOf } from "../slots.ts";
import { notice } from "../words/en.ts";
import { resolveSpinUp, takesInPractices } from "./settings.ts";

const spinUpOf = ({ spinUp, model }: Scenario) => resolveSpinUp(spinUp, findModel(model).spinUp);

/** Whether this is something that people do with the field, and that its spin-up takes in. */
function leaks(scenario: Scenario, [head, ...keys]: readonly string[]): boolean {
  const settings = spinUpOf(scenario);
  const slot = SLOTS.find((known) => known === head);
  if (!settings?.years || !slot || settings.without.some((left) => left === slot)) return false;
  if (slot === "management" || slot === "herd") return true;
  const isPractice = entriesOf(scenario, slot).some(({ use }) =>
    keys.some((key) => declarationOf(slot, use)[key]?.isPractice),
  );
  return isPractice && takesInPractices(settings);
}

/** A caution for each of these paths whose treatments would not start from one soil. */
export function treatmentNotices(scenario: Scenario, paths: readonly string[]): Notice[] {
  const leaking = paths.filter((path) =>
    fieldsOf(scenario).some(([name, own]) => leaks(own, path.replace(`fields.${name}.`, "").split("."))),
  );
  const without = new Set([
    "management",
    "herd",
    ...fieldsOf(scenario).flatMap(([, own]) => spinUpOf(own)?.without ?? []),
  ]);
  const remedy = { "spinUp.without": [...without], "spinUp.practices": "usual" };
  return leaking.map((path) => notice("treatment-in-spin-up", { path, without: `[${[...without]}]` }, remedy));
}
