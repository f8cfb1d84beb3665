// DSSAT's .WTH files. Names and units are those of its WEATHER.CDE, with AgMIP's additions.

import { clipped, errorAt } from "../../input-file.ts";
import { isNumber } from "../../table/numbers.ts";
import { TOP_LINES } from "../../table/sheet.ts";
import { say } from "../../words/en.ts";
import type { Heading, Table } from "../table.ts";

/** A wind run that never exceeds this many km a day would be a calm without end. */
const HIGHEST_SPEED = 25;
const CODES: Readonly<Record<string, Omit<Heading, "text">>> = {
  DATE: { role: "date" },
  SRAD: { role: "radiation" },
  TMAX: { role: "tmax" },
  TMIN: { role: "tmin" },
  RAIN: { role: "rain" },
  DEWP: { role: "dewPoint" },
  TDEW: { role: "dewPoint" },
  WIND: { role: "wind", unit: "km/d", largest: [HIGHEST_SPEED, Infinity], isAssumed: true },
  RHUM: { role: "humidity" },
  RH2M: { role: "humidity" },
  SUNH: { role: "sunshine", unit: "%", isAssumed: true },
  VAPR: { role: "vapourPressure" },
  VPRS: { role: "vapourPressure" },
  VPRSD: { role: "vapourPressure", unit: "hPa", isAssumed: true },
};
const DAILY_HEADER = /^@\s*DATE\b/i;
const SITE_HEADER = /^@\s*INSI\b/i;
/** One letter after a number says how the value came about. */
const FLAG = /(?<=[\d.])(?!e[+-]\d\d(?![\d.]))[a-z](?![a-z])/gi;

interface Word {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const wordsOf = (line: string): Word[] =>
  Array.from(line.replace(/!.*/, "").matchAll(/-?[^\s@-]+(?:(?<=e)-\d+)?/gi), ({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
  }));

/** DSSAT cuts a line where each heading ends, and ignores the rest. That serves if every value ends there too. */
function cutUnder(header: readonly Word[], line: string): string[] | undefined {
  const fields = header.map(({ end }, i) => line.padEnd(end).slice(header[i - 1]?.end ?? 0, end));
  const rest = line.slice(header.at(-1)?.end);
  const mayRunOn = fields.at(-1)?.trim() === "" ? /^\s*[-.\d]/.test(rest) : /^[.\d]/.test(rest);
  const isCut = (field: string, i: number) => (i > 0 && field.trim() === "") || isNumber(field.trimStart());
  return !mayRunOn && fields.every(isCut) ? fields.map((field) => field.trim()) : undefined;
}

/** Values that are out of line are matched to the headings by their number, or else by the heading above each. */
function cellsUnder(header: readonly Word[], written: string): string[] | undefined {
  const line = written.replace(/!.*/, "").replace(FLAG, " ");
  const cut = cutUnder(header, line);
  if (cut) return cut;
  const all = wordsOf(line);
  const last = header.at(-1)?.end ?? 0;
  const remark = all.findIndex(({ text, start }, i) => start >= last && (i >= header.length || !isNumber(text)));
  const words = remark < 0 ? all : all.slice(0, remark);
  if (words.length === header.length) return words.map(({ text }) => text);
  const cells = header.map(() => "");
  for (const { text, start, end } of words) {
    const column = header.findIndex((heading) => heading.end > start && heading.start < end);
    if (column < 0 || cells[column] !== "") return undefined;
    cells[column] = text;
  }
  return cells;
}

/** Dots may pad a heading to the width of its column. */
const codeOf = ({ text }: Word) => text.toUpperCase().split(".")[0];

function readSite(lines: readonly string[]): Table["station"] {
  const at = lines.findIndex((line) => SITE_HEADER.test(line.trimStart()));
  if (at < 0) return {};
  const header = wordsOf(lines[at]);
  const line = lines.slice(at + 1).find((text) => /^\s*[^\s!]/.test(text)) ?? "";
  const words = wordsOf(line).map(({ text }) => text);
  const cells = words.length === header.length ? words : (cellsUnder(header, line) ?? []);
  const number = (code: RegExp) => {
    const value = Number.parseFloat(cells[header.findIndex(({ text }) => code.test(text))]);
    return Number.isFinite(value) && value !== -99 ? value : undefined;
  };
  return {
    name: words[0],
    latitude: number(/^(WTH)?LAT$/i),
    longitude: number(/^(WTH)?LONG?$/i),
    altitude: number(/^W?ELEV$/i),
    windHeight: number(/^(WNDHT|WMHT)$/i) || undefined,
  };
}

export function readDssat(file: string, text: readonly string[]): Table | undefined {
  const at = text.slice(0, TOP_LINES).findIndex((line) => DAILY_HEADER.test(line.trimStart()));
  if (at < 0) return undefined;
  let header = wordsOf(text[at]);
  const names = header.map((word) => codeOf(word));
  const rows: string[][] = [];
  const lines: number[] = [];
  let isDaily = true;
  for (let i = at + 1; i < text.length; i++) {
    const line = text[i].trim();
    if (line.startsWith("@")) {
      // Yearly files that were pasted together repeat their headers.
      isDaily = DAILY_HEADER.test(line);
      if (isDaily) header = wordsOf(text[i]);
      if (header.map((word) => codeOf(word)).join() !== names.join()) throw errorAt(file, i + 1, say("dssat-columns"));
    }
    if (!isDaily || !/^[^!*$@]/.test(line)) continue;
    const cells = cellsUnder(header, text[i]);
    if (!cells) throw errorAt(file, i + 1, say("dssat-day", { text: clipped(line), line: at + 1 }));
    rows.push(cells);
    lines.push(i + 1);
  }
  const headings = names.map((name): Heading => ({ text: name, ...(Object.hasOwn(CODES, name) ? CODES[name] : {}) }));
  return {
    file,
    format: "DSSAT",
    headings,
    rows,
    lines,
    station: readSite(text.slice(0, at)),
    hasYearDayDates: true,
  };
}
