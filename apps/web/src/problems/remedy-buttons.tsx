import type { Remedy } from "@parkland/coupler";
import { places, withRemedy } from "@parkland/models";
import { SLOTS } from "@parkland/quantities";
import { PlaceSelect } from "../settings/place.tsx";
import { chosenField, goTo, replace, scenario } from "../state/scenario.ts";
import { pane, screen, soughtField, type Tab, tab } from "../state/view.ts";
import { nameOf, t } from "../words/index.ts";
import { fieldName, valueName } from "./explain.ts";

/** The fields of a section exist only once it has opened. */
const UNFOLDING_MS = 100;
/** These are chosen on a tab, and not among the settings. */
const TABS_OF = new Map<string, Tab>([
  ...SLOTS.map((slot) => [slot, "components"] as const),
  ["weather.files", "weather"] as const,
]);

/** Leads the user to where a setting is chosen. Of "weather.units.rain", that is the field "weather.units". */
export function showField(pathInScenario: string): void {
  const [, field = chosenField.value, path] = /^(?:fields\.([^.]+)\.)?(.*)/.exec(pathInScenario) as string[];
  const ownTab = TABS_OF.get(path);
  if (screen.value !== "expert") goTo("expert");
  chosenField.value = field;
  pane.value = ownTab ? "results" : "settings";
  tab.value = ownTab ?? tab.value;
  soughtField.value = path;
  setTimeout(() => {
    const fields = [...document.querySelectorAll<HTMLElement>(".settings [data-path]")];
    const found = fields.find(({ dataset }) => `${path}.`.startsWith(`${dataset.path}.`));
    (found?.querySelector<HTMLElement>("[aria-invalid=true]") ?? found?.querySelector("input, select"))?.focus();
    soughtField.value = undefined;
  }, UNFOLDING_MS);
}

function labelOf([path, value]: [string, unknown]): string {
  const place = path === "site.place" && places().find(({ id }) => id === value);
  if (place) return t("remedy.site", { name: place.name });
  if (value === null) return t("remedy.choose", { field: fieldName(path) });
  if (value === "none" && SLOTS.some((slot) => slot === path))
    return t("remedy.remove", { slot: nameOf(path).toLowerCase() });
  if (path === "spinUp.years" && value === 0) return t("remedy.noSpinUp");
  if (value === true) return fieldName(path);
  const values = [value].flat().map((one) => valueName(path, one));
  return t("pair", { name: fieldName(path), value: values.join(", ") });
}

function apply(remedy: Remedy): void {
  const open = Object.keys(remedy).filter((path) => remedy[path] === null);
  if (open.length < Object.keys(remedy).length) replace(withRemedy(scenario.value, remedy));
  if (open.length > 0) showField(open[0]);
}

/** A button for each remedy of a notice or a refusal, or a list of the sites where one is to be chosen. */
export function RemedyButtons({ remedies = [] }: { readonly remedies?: readonly Remedy[] }) {
  const distinct = new Map(remedies.map((remedy) => [JSON.stringify(remedy), remedy]));
  return (
    <>
      {Array.from(distinct, ([key, remedy]) =>
        remedy["site.place"] === null ? (
          <PlaceSelect
            key={key}
            aria-label={t("remedy.nearSite")}
            value="none"
            none={t("remedy.chooseSite")}
            onValue={(place) => apply({ ...remedy, "site.place": place })}
          />
        ) : (
          <button key={key} type="button" onClick={() => apply(remedy)}>
            {Object.entries(remedy).map(labelOf).join(", ")}
          </button>
        ),
      )}
    </>
  );
}
