// Notices and notes name columns and settings as the code does. A page shows labels, and marks what is to be typed.
import { inWords } from "@parkland/coupler";
import { components, quantitiesOf, siteParameters, spinUpParameters } from "@parkland/models";
import { SLOTS } from "@parkland/quantities";
import type { Words } from "../words/words.ts";
import { type Html, html } from "./html.ts";

const PARTS: readonly string[] = [...SLOTS, "site", "spinUp", "links", "fields"];
/** The weather variables whose names are no words. */
const VARIABLES: ReadonlyMap<string, string> = new Map([
  ["tmin", "minimum temperature"],
  ["tmax", "maximum temperature"],
  ["vapourPressure", "vapour pressure"],
  ["dewPoint", "dew point"],
]);
/** A name or a path, with any value given to it. In quotes, in a file's path, or after a flag or "column", it is the user's own. */
const NAME =
  /(?<![\p{L}\d./\\"“’'=-]|--[\w-]+ |column |colonne )([a-z][\w-]*(?:\.\w[\w-]*)*(?:=\S*[^\s.,;:)])?)(?!\p{L})/u;

let known: { readonly settings: ReadonlySet<string>; readonly labels: ReadonlyMap<string, string> } | undefined;

function vocabulary(): NonNullable<typeof known> {
  const reports = components.flatMap((one) =>
    quantitiesOf(one, "writes").flatMap(({ quantity }) => quantity.report ?? []),
  );
  const labels = reports.flatMap(({ daily, yearly = {}, labels }) =>
    [...(daily ? [daily] : []), ...Object.keys(yearly)].map((stem) => [stem, labels?.[stem] ?? inWords(stem)] as const),
  );
  const declared = [siteParameters, spinUpParameters, ...components.map(({ parameters }) => parameters)];
  return { settings: new Set(declared.flatMap(Object.keys)), labels: new Map(labels) };
}

/** @param isSpeaker Whether it stands before the message, as the part of the scenario that speaks. */
function shown(name: string, isSpeaker: boolean, words: Words): Html | string {
  known ??= vocabulary();
  const [stem, ...parts] = name.split(".");
  const [variable, label] = [VARIABLES.get(name), known.labels.get(stem)];
  if (variable) return words.t(variable);
  if (isSpeaker && PARTS.includes(name)) return words.name(name);
  const isOneWord = /^[a-z\d-]+$/.test(name);
  if (isOneWord) return name;
  if (name.includes("=") || PARTS.includes(stem) || known.settings.has(name)) return html`<code>${name}</code>`;
  if (!label || !/[A-Z]/.test(stem)) return name;
  const where = parts.map((part) => words.part(inWords(part).toLowerCase()));
  return words.t("“{text}”", { text: [words.text(label), ...where].join(", ") });
}

export function withPlainNames(text: string, words: Words): Html {
  const pieces = text.split(NAME);
  const isSpeaker = (i: number) =>
    /^\s?: /.test(pieces[i + 1]) && (/: $/.test(pieces[i - 1]) || (i === 1 && !pieces[0]));
  return html`${pieces.map((piece, i) => (i % 2 === 0 ? piece : shown(piece, isSpeaker(i), words)))}`;
}
