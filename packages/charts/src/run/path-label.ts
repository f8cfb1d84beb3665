import { inWords } from "@parkland/coupler";
import { entriesOf, fieldsOf, type Scenario } from "@parkland/models";
import { ENGLISH, type Words } from "../words/words.ts";
import { capitalised } from "./labels.ts";

/** "Tree density" reads well; "Soil water depth" would not. */
const NAMED_IN_FRONT = ["tree", "grass", "crop", "herd"];
const LEFT_UNSAID = ["weather", "site"];

/** A parameter's path in plain words: "Tree density", "Rain factor", "Grazing amount". */
export function pathLabel(path: string, scenario: Scenario, words: Words = ENGLISH): string {
  const { t } = words;
  // English follows the path itself: "Tree density", where the slot's name would give "Trees density".
  const small = words.language === "en" ? (id: string) => inWords(id).toLowerCase() : words.smallName;
  const joined = (parts: readonly string[]) =>
    parts
      .map((part) => (/^\d+$/.test(part) ? String(Number(part) + 1) : small(part)))
      .reduce((first, next) => t("{first} {next}", { first, next }));
  const within = (part: string, parts: readonly string[]) => t("{part} {setting}", { part, setting: joined(parts) });
  const [slot, ...rest] = path.split(".");
  const named = capitalised(small(slot));
  if (rest.length === 0 || path === "weather.files") return named;
  const [field, own] = (slot === "fields" && fieldsOf(scenario).find(([name]) => name === rest[0])) || [];
  if (own) return `${pathLabel(rest.slice(1).join("."), own, words)}, ${field}`;
  const link = slot === "links" && rest.length > 1 ? scenario.links?.[Number(rest[0])] : undefined;
  if (link) {
    const [setting, cargo] = [capitalised(joined(rest.slice(1))), small(link.carries)];
    return t("{setting}, {cargo} from {from} to {to}", { setting, cargo, from: link.from, to: link.to });
  }
  if (slot === "management" && rest[0] === "events" && rest.length > 2) {
    const events = entriesOf(scenario, slot)[0]?.settings.events as { kind?: string }[] | undefined;
    const kind = events?.[Number(rest[1])]?.kind ?? slot;
    const setting = within(capitalised(small(String(kind))), rest.slice(2));
    const isAlone = events?.filter((event) => event.kind === kind).length === 1;
    return isAlone ? setting : t("{setting}, event {number}", { setting, number: joined([rest[1]]) });
  }
  if (slot === "spinUp") return within(t("Spin-up"), rest);
  if (LEFT_UNSAID.includes(slot)) return capitalised(joined(rest));
  return NAMED_IN_FRONT.includes(slot)
    ? within(named, rest)
    : t("{label}: {value}", { label: named, value: joined(rest) });
}
