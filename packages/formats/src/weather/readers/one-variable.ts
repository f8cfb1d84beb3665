// Some layouts hold one variable, and have no heading for it.
import { InputError, type Message } from "@parkland/coupler";
import { say } from "../../words/en.ts";
import { readHeading } from "../headings.ts";
import type { Options } from "../options.ts";
import type { Heading } from "../table.ts";
import { isMeasurement, parseUnit } from "../units.ts";

/** The heading by which the user can say what the values are. */
const VALUE = "value";
const DAYS_TO_JUDGE = 20;
const LONGEST_NAME = 4;
const LONGEST_TITLE = 200;

export const baseName = (file: string) => file.replace(/^.*[\\/]/, "");

/** The variable that a title or a file's name speaks of, with the unit in brackets there. */
export function variableIn(title: string): Heading | undefined {
  const text = title.slice(0, LONGEST_TITLE);
  const words = text.replace(/[([].*?[)\]]/g, " ").match(/\p{L}+/gu) ?? [];
  const unit = /[([][^()[\]]*[)\]]/.exec(text)?.[0] ?? "";
  for (let count = LONGEST_NAME; count > 0; count--) {
    for (let i = 0; i + count <= words.length; i++) {
      const name = words.slice(i, i + count).join(" ");
      const plain = readHeading(name);
      // One letter, or "temperature", does not say enough.
      if (name.length < 2 || !isMeasurement(plain.role) || plain.role === "temperature") continue;
      const withUnit = readHeading(`${name} ${unit}`);
      const isKnown = withUnit.role === plain.role && withUnit.unit && parseUnit(plain.role, withUnit.unit);
      return { ...(isKnown ? withUnit : plain), text: VALUE };
    }
  }
  return undefined;
}

/** What the values are: as the user or the file says, or else rain, if some days are dry. */
export function valueHeading(
  file: string,
  named: Heading | undefined,
  values: readonly string[],
  options: Options,
): { heading: Heading; notes: Message[] } {
  if (Object.values(options.columns).flat().includes(VALUE)) return { heading: { text: VALUE }, notes: [] };
  const remedy = say("name-the-variable", { heading: VALUE });
  if (named) return { heading: named, notes: [] };
  if (values.length >= DAYS_TO_JUDGE && values.filter((cell) => !/^-?[1-9]/.test(cell)).length < values.length / 10)
    throw new InputError(say("unnamed-values", { file, remedy }));
  const note = say("taken-as-rain", { file, remedy });
  return { heading: { text: VALUE, role: "rain" }, notes: [note] };
}
