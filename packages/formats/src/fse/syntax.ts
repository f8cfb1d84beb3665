// The data files of FSE's library TTUTIL (Rappoldt and van Kraalingen 1990): NAME = value, value, … with free layout.

import { clipped, decodeText, errorAt, type InputFile, linesOf } from "../input-file.ts";
import { checkSize, LIMITS } from "../limits.ts";
import { say } from "../words/en.ts";

/** A date is kept as text, and a missing value is NaN. */
export type FseValue = number | string | boolean;

export interface Assignment {
  /** In capitals. */
  readonly name: string;
  readonly values: readonly FseValue[];
  readonly file: string;
  readonly line: number;
}

interface Token {
  readonly kind: "name" | "value" | "=" | "," | ";" | "//";
  readonly text: string;
  readonly line: number;
  readonly value?: FseValue;
  readonly times?: number;
}

const TOKEN =
  /\s+|!.*|(?<mark>[=,;]|\/\/)|(?:(?<times>\d+) *\* *)?(?:'(?<single>(?:[^']|'')*)'|"(?<double>[^"]*)"|(?<word>[^\s=,;!'"]+))/y;
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)([ed][-+]?\d+)?$/i;
const LOGICAL = /^\.(true|false)\.$/i;
/** 15-JUN-2001, 2001/06/15, 12:30:00, or a date and a time joined by _. */
const DATE_TIME = /^(\d{1,4}[-/](\d\d?|[a-z]{3,9})[-/]\d{1,4}(_|$))?(\d\d?:\d\d(:\d\d(\.\d*)?)?)?$/i;
const MISSING = "-";
const NAME = /^[a-z][\w-]{0,30}$/i;

function tokensOf(file: string, text: string, line: number, tokens: Token[]): void {
  for (let at = 0; at < text.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text);
    if (!match) throw errorAt(file, line, say("fse-syntax.quote"));
    const { mark, times = "1", single, double, word } = match.groups ?? {};
    const value = (found: FseValue) =>
      tokens.push({ kind: "value", text: match[0], line, value: found, times: Number(times) });
    if (mark) tokens.push({ kind: mark as Token["kind"], text: mark, line });
    else if (single !== undefined || double !== undefined) value(single?.replaceAll("''", "'") ?? double);
    else if (word === undefined) continue;
    else if (NUMBER.test(word)) value(Number(word.replace(/d/i, "e")));
    else if (LOGICAL.test(word)) value(/true/i.test(word));
    else if (word === MISSING) value(Number.NaN);
    else if (DATE_TIME.test(word)) value(word);
    else if (NAME.test(match[0])) tokens.push({ kind: "name", text: word.toUpperCase(), line });
    else throw errorAt(file, line, say("fse-syntax.word", { text: clipped(match[0]) }));
  }
}

class Reader {
  private readonly file: string;
  private readonly tokens: readonly Token[];
  private at = 0;
  private total = 0;

  constructor(file: string, tokens: readonly Token[]) {
    this.file = file;
    this.tokens = tokens;
  }

  all(): Assignment[] {
    const assignments: Assignment[] = [];
    while (this.at < this.tokens.length) {
      const token = this.tokens[this.at];
      if (token.kind === ";") this.at++;
      else if (token.kind !== "name")
        throw errorAt(this.file, token.line, say("fse-syntax.name", { text: clipped(token.text) }));
      else if (this.tokens[this.at + 1]?.kind === "=") assignments.push(this.assignment(token));
      else for (const column of this.table(token)) assignments.push(column);
    }
    return assignments;
  }

  private take(kind: Token["kind"]): Token | undefined {
    return this.tokens[this.at]?.kind === kind ? this.tokens[this.at++] : undefined;
  }

  /** Values, with or without commas between them, up to the next name. */
  private values(): FseValue[] {
    const values: FseValue[] = [];
    for (let token = this.take("value"); token; token = this.take("value")) {
      let { value = "", times = 1 } = token;
      while (typeof value === "string" && this.take("//")) value += String(this.take("value")?.value ?? "");
      this.total += times;
      if (this.total > LIMITS.fseValues)
        throw errorAt(this.file, token.line, say("fse-too-many.values", { limit: LIMITS.fseValues }));
      while (times-- > 0) values.push(value);
      this.take(",");
    }
    return values;
  }

  private assignment({ text: name, line }: Token): Assignment {
    this.at += 2;
    const values = this.values();
    if (values.length === 0) throw errorAt(this.file, line, say("fse-syntax.value", { name }));
    return { name, values, file: this.file, line };
  }

  /** Names side by side on one line, with their values in columns below. */
  private table({ text, line }: Token): Assignment[] {
    const names: string[] = [];
    while (this.tokens[this.at]?.kind === "name" && this.tokens[this.at].line === line) {
      names.push(this.tokens[this.at++].text);
      this.take(",");
    }
    const values = this.tokens[this.at]?.line > line ? this.values() : [];
    if (values.length === 0) throw errorAt(this.file, line, say("fse-syntax.equals", { name: text }));
    if (values.length % names.length !== 0)
      throw errorAt(this.file, line, say("fse-syntax.table", { count: values.length, columns: names.length }));
    const columns = names.map((): FseValue[] => []);
    for (const [i, value] of values.entries()) columns[i % names.length].push(value);
    return names.map((name, column) => ({ name, values: columns[column], file: this.file, line }));
  }
}

/** Every assignment in a file, in order. A name may come more than once, as it does in a file of reruns. */
export function parseFse({ name, bytes }: InputFile): Assignment[] {
  checkSize(name, bytes.length, LIMITS.settingsBytes, say("check-the-file"));
  const tokens: Token[] = [];
  for (const [i, text] of linesOf(name, decodeText(bytes)).entries()) {
    if (!/^(\s*\*|```)/.test(text)) tokensOf(name, text, i + 1, tokens);
  }
  return new Reader(name, tokens).all();
}
