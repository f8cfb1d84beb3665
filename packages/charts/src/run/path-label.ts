import { inWords } from "@parkland/coupler";
import { entriesOf, fieldsOf, type Scenario } from "@parkland/models";

/** "Tree density" reads well; "Soil water depth" would not. */
const NAMED_IN_FRONT = ["tree", "grass", "crop", "herd"];
const LEFT_UNSAID = ["weather", "site"];

/** A parameter's path in plain words: "Tree density", "Rain factor", "Grazing amount". */
export function pathLabel(path: string, scenario: Scenario): string {
  const [slot, ...rest] = path.split(".");
  const words = (parts: readonly string[]) =>
    parts.map((part) => (/^\d+$/.test(part) ? Number(part) + 1 : inWords(part).toLowerCase())).join(" ");
  const [name, own] = (slot === "fields" && fieldsOf(scenario).find(([field]) => field === rest[0])) || [];
  if (own) return `${pathLabel(rest.slice(1).join("."), own)}, ${name}`;
  const link = slot === "links" ? scenario.links?.[Number(rest[0])] : undefined;
  if (link) return `${inWords(words(rest.slice(1)))}, ${link.carries} from ${link.from} to ${link.to}`;
  if (slot === "management" && rest[0] === "events" && rest.length > 2) {
    const events = entriesOf(scenario, slot)[0]?.settings.events as { kind?: string }[] | undefined;
    const kind = events?.[Number(rest[1])]?.kind ?? slot;
    const which = events?.filter((event) => event.kind === kind).length === 1 ? "" : `, event ${words([rest[1]])}`;
    return `${inWords(String(kind))} ${words(rest.slice(2))}${which}`;
  }
  if (rest.length === 0 || path === "weather.files") return inWords(slot);
  if (slot === "spinUp") return `Spin-up ${words(rest)}`;
  if (LEFT_UNSAID.includes(slot)) return inWords(words(rest));
  return `${inWords(slot)}${NAMED_IN_FRONT.includes(slot) ? "" : ":"} ${words(rest)}`;
}
