// Each package keeps its words in src/words, and this is where they meet.
import { filled, type Voice } from "./format.ts";
import { isMessage, type Message, type MessageValue, type MessageValues, messageOf, type Remedy } from "./message.ts";
import type { Notice, NoticeLevel } from "./notice.ts";

type Entries = Readonly<Record<string, string>>;

/** A package's English. Labels and descriptions stand in its declarations. */
export interface English {
  /** The package's name, which comes before the slash in each entry. */
  readonly owner: string;
  /** Notices, by their level. A key is the code, or "code.variant" where a code has several wordings. */
  readonly notes?: Entries;
  readonly cautions?: Entries;
  readonly serious?: Entries;
  /** Refusals, and what stands within other messages. */
  readonly messages?: Entries;
  /** What only a terminal or a programmer is told, and is not translated. */
  readonly untranslated?: Entries;
  /** Plain words for the names in a scenario that do not read well as they stand. */
  readonly names?: Entries;
}

/** A package's words in one language. */
export interface Catalogue {
  readonly owner: string;
  /** Its notices and other messages, by their English keys. */
  readonly messages?: Entries;
  /** Its components, parameters, options, species and events, by their names in a scenario. */
  readonly names?: Entries;
  /** Its labels, descriptions and limits, by their English wording. */
  readonly texts?: Entries;
  /** The words within units. */
  readonly units?: Entries;
}

const LEVELS = { notes: "note", cautions: "caution", serious: "serious" } as const;
type NoticeGroup = keyof typeof LEVELS;
type KeysOf<E, Group> = Group extends keyof E ? keyof E[Group] & string : never;

const catalogues = new Map<string, Map<string, Catalogue>>();

/** Makes words known in a language. A package does so for its English, and French is added when it is wanted. */
export function addWords(language: string, added: readonly Catalogue[]): void {
  const known = catalogues.get(language) ?? new Map();
  for (const catalogue of added) known.set(catalogue.owner, catalogue);
  catalogues.set(language, known);
}

/** The words that are known in a language, by their owner. */
export const wordsKnownIn = (language: string): ReadonlyMap<string, Catalogue> => catalogues.get(language) ?? new Map();

export function templateIn(language: string, entry: string): string | undefined {
  const [owner, key] = entry.split("/");
  const messages = catalogues.get(language)?.get(owner)?.messages ?? {};
  return Object.hasOwn(messages, key) ? messages[key] : undefined;
}

const MONTHS = "January February March April May June July August September October November December".split(" ");

/** The voice of `message`: English, for a terminal. */
export const PLAIN_ENGLISH: Voice = {
  language: "en",
  template: (entry) => templateIn("en", entry),
  figure: (digits) => digits,
  tags: { page: () => "", lower: (text) => text.toLowerCase(), month: (month) => MONTHS[Number(month) - 1] },
  join: (items, conjunction) =>
    items.length > 1 ? `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}` : items.join(""),
};

/** What comes before any dot in a key or an entry. */
export const codeOf = (entry: string): string => entry.slice(entry.indexOf("/") + 1).split(".")[0];

/** An error or a notice within a message travels as plain data. */
const plain = (value: MessageValue): MessageValue =>
  Array.isArray(value) ? value.map(plain) : isMessage(value) ? messageOf(value) : value;

/** The functions with which a package makes its messages and its notices. */
export function wordsOf<const E extends English>(english: E) {
  const { owner, names } = english;
  const messages = {
    ...english.notes,
    ...english.cautions,
    ...english.serious,
    ...english.messages,
    ...english.untranslated,
  };
  addWords("en", [{ owner, messages, names }]);

  /** It has the remedies of the messages within it too. */
  function make(key: string, given: MessageValues = {}, own: readonly Remedy[]): Message {
    const values = Object.fromEntries(Object.entries(given).map(([name, value]) => [name, plain(value)]));
    const remedies = [...own, ...Object.values(values).flatMap((value) => (isMessage(value) && value.remedies) || [])];
    const message = filled(messages[key], values, PLAIN_ENGLISH);
    return { message, entry: `${owner}/${key}`, values, ...(remedies.length > 0 && { remedies }) };
  }

  function levelOf(key: string): NoticeLevel {
    const groups = Object.keys(LEVELS) as NoticeGroup[];
    return LEVELS[groups.find((group) => english[group]?.[key]) ?? "cautions"];
  }

  return {
    say: (key: KeysOf<E, "messages" | "untranslated">, values?: MessageValues, ...remedies: Remedy[]): Message =>
      make(key, values, remedies),
    notice: (key: KeysOf<E, NoticeGroup>, values?: MessageValues, ...remedies: Remedy[]): Notice => ({
      level: levelOf(key),
      code: codeOf(key),
      ...make(key, values, remedies),
    }),
  };
}
