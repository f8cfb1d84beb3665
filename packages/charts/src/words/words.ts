import { type Column, inWords, type Notice } from "@parkland/coupler";
import { IntlMessageFormat } from "intl-messageformat";
import { numberFormat } from "../look.ts";
import { type Catalogue, type Entries, entryIn } from "./catalogue.ts";
import { en } from "./en.ts";
import { translateByPattern } from "./patterns.ts";

export type Language = "en" | "fr";
type Values = Readonly<Record<string, string | number>>;

/** Blanks with such a name hold the user's own text, or something to type, and are left as they are. A `{label}` is translated if it can be. */
const VERBATIM = /^(file|name|typed)/;
const FIGURES = /\b\d{4}-\d\d-\d\d\b|(?<![\w.=])\d+(,\d{3})*(\.\d+)?/g;
const UNITS = /(?<![\w./-])(mm|kg|m²|TLU)\/[\w/²]+/g;
const LABEL_AND_AMOUNT = /^(\D+) (\d.*)$/;
const LAST_BRACKETS = / \((.+)\)$/;
const IS_PROSE = /\p{L}{3,} \p{L}{2,}/u;
/** Who speaks, the message, and the days on which it came. */
const NOTICE = /^((?:[\p{L}\d_.-]+: )*)(.*?)(?: \((?:(\d+) days, first )?on (\d+-\d\d-\d\d)\))?$/su;

const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** The words, numbers and dates of one language. What its catalogue lacks stays English. */
export class Words {
  readonly language: Language;
  /** The English texts that were asked for and are not in the catalogue. */
  readonly missing = new Set<string>();
  /** Three significant digits, or all the whole ones; a dash for no value. */
  readonly number: (value: number | undefined) => string;
  private readonly catalogue: Catalogue;
  private months: Intl.DateTimeFormat | undefined;

  constructor(language: Language, catalogue: Catalogue) {
    this.language = language;
    this.catalogue = catalogue;
    this.number = numberFormat(language);
  }

  /** An ICU message, by its English wording: `t("The seasons of {year}", { year })`. */
  readonly t = (message: string, values?: Values): string => {
    const translated = entryIn(this.catalogue.texts, message) ?? this.lack(message);
    return values ? String(new IntlMessageFormat(translated, this.language).format(values)) : translated;
  };

  /** A label, title or note as the packages give it. */
  readonly text = (english: string): string => this.find(english) ?? this.lack(english);

  /** A model, component, species, soil, slot or kind of event, by its name in a scenario. */
  readonly name = (id: string): string => entryIn(this.catalogue.names, id) ?? inWords(id);

  /** Nothing, for a ratio. */
  readonly unit = (unit: string): string =>
    unit === "-"
      ? ""
      : unit.replace(/day of (the )?year|\p{L}+/gu, (word) => entryIn(this.catalogue.units, word) ?? word);

  /** A patch, layer or plant. One that the user has named keeps its name. */
  readonly part = (part: string): string => this.find(part) ?? part;

  /** "Peak grass, under the crown" */
  readonly label = ({ label, part }: Pick<Column, "label" | "part">): string =>
    part ? `${this.text(label.slice(0, -`, ${part}`.length))}, ${this.part(part)}` : this.text(label);

  /** "Peak grass (kg/ha)", for a heading or an axis. */
  readonly labelWithUnit = (column: Pick<Column, "label" | "part" | "unit">): string =>
    column.unit === "-" ? this.label(column) : `${this.label(column)} (${this.unit(column.unit)})`;

  /** From YYYY-MM-DD. English keeps that form, in which scenarios and files are written. */
  readonly date = (date: string): string => {
    const [year, month, day] = date.split("-").map(Number);
    return this.language === "en" ? date : `${this.dayOfMonth(day, month)} ${year}`;
  };

  /** "Aug", for the 8th. */
  readonly month = (month: number): string => {
    this.months ??= new Intl.DateTimeFormat(this.language, { month: "short", timeZone: "UTC" });
    return this.months.format(Date.UTC(2001, month - 1));
  };

  readonly dayOfMonth = (day: number, month: number): string =>
    this.t("{day} {month}", { day, month: this.month(month) });

  readonly list = (items: Iterable<string>): string => new Intl.ListFormat(this.language).format(items);

  /** A notice's message, with its figures and its remedy. One that fits no pattern of its code stays English. */
  readonly notice = ({ code, message }: Pick<Notice, "code" | "message">): string => {
    if (this.language === "en") return message;
    const inner = (value: string, blank: string) =>
      blank === "notice" ? this.notice({ code, message: value }) : this.inBrackets(value);
    const prefaced = translateByPattern(this.catalogue.preambles, message, inner);
    if (prefaced) return prefaced;
    const [, speakers, body, days, first] = NOTICE.exec(message) ?? [];
    const translation = this.translate(body, entryIn(this.catalogue.notices, code) ?? {}, true);
    if (translation === undefined) return this.lack(message, `${code}: ${body}`);
    const said = speakers.replaceAll(": ", this.t("{label}: {value}", { label: "", value: "" })) + translation;
    if (!first) return said;
    const when = { days: Number(days ?? 1), date: this.date(first) };
    return `${said} (${this.t("{days, plural, one {on} other {# days, first on}} {date}", when)})`;
  };

  /** A heading, a cell or a sentence that is put together from labels and figures. Its figures never stay English: 1,024 would be misread. */
  readonly phrase = (english: string): string => {
    if (this.language === "en") return english;
    const [, label, amount] = LABEL_AND_AMOUNT.exec(english) ?? [];
    const translation = this.translate(english, {});
    if (translation !== undefined) return translation;
    const stem = english.replace(LAST_BRACKETS, "");
    if (stem !== english && this.has(stem)) return this.t(stem) + this.inBrackets(english.slice(stem.length));
    return label && this.has(capitalised(label))
      ? `${this.phrase(label)} ${this.phrase(amount)}`
      : this.lack(english).replace(FIGURES, this.figure);
  };

  /** Whether the catalogue has this very text. */
  has(english: string): boolean {
    return Object.hasOwn(this.catalogue.texts, english);
  }

  /** The translation, if there is one. */
  find(english: string): string | undefined {
    if (this.language === "en") return english;
    return entryIn(this.catalogue.texts, english) ?? this.translate(english, this.catalogue.patterns, true);
  }

  /**
   * By the first pattern that fits, and whose blanks can all be translated in turn: no sentence is half translated.
   * @param own Tried first for the text and for its blanks.
   */
  private translate(text: string, own: Entries, isWhole = false): string | undefined {
    const { texts, patterns, phrases, names } = this.catalogue;
    const fill = (value: string, blank: string) =>
      VERBATIM.test(blank) ? value : blank.startsWith("label") ? this.phrase(value) : this.translate(value, own);
    if (isWhole) return translateByPattern(own, text, fill);
    return (
      entryIn(texts, text) ??
      entryIn(names, text)?.toLowerCase() ??
      entryIn(texts, capitalised(text))?.replace(/^./, (first) => first.toLowerCase()) ??
      translateByPattern(own, text, fill) ??
      translateByPattern(patterns, text, fill) ??
      translateByPattern(phrases, text, fill) ??
      (IS_PROSE.test(text) ? undefined : text.replace(FIGURES, this.figure).replace(UNITS, this.unit))
    );
  }

  /** Translates the list that sets a case or a series apart: "3 (millet, tree density 10)". */
  private inBrackets(text: string): string {
    return text.replace(LAST_BRACKETS, (_, items: string) => ` (${items.split(", ").map(this.phrase).join(", ")})`);
  }

  /** The same digits, with this language's separators. */
  private readonly figure = (english: string): string => {
    if (english.includes("-")) return this.date(english);
    if (/^\d+$/.test(english)) return english;
    const minimumFractionDigits = Math.min(20, english.split(".")[1]?.length ?? 0);
    return Number(english.replaceAll(",", "")).toLocaleString(this.language, { minimumFractionDigits });
  };

  private lack(english: string, entry = english): string {
    if (this.language !== "en") this.missing.add(entry);
    return english;
  }
}

export const ENGLISH = /* @__PURE__ */ new Words("en", en);
