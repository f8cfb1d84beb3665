// DSSAT's .SOL files: a line that starts with * opens a profile, and one with @ names the columns below it.
import { InputError, suggestion } from "@parkland/coupler";
import { clipped, errorAt } from "../input-file.ts";
import { firstFew } from "../wording.ts";
import { say } from "../words/en.ts";
import { type FoundProfile, horizonOf } from "./profile.ts";

const MISSING = -99;
const CM_PER_M = 100;

interface Line {
  readonly text: string;
  readonly number: number;
}

export const isDssatSoil = (text: string) => /^@ *SLB\b/im.test(text);

function profilesOf(text: string): Map<string, Line[]> {
  const profiles = new Map<string, Line[]>();
  let lines: Line[] = [];
  for (const [i, line] of text.split(/\r\n|\r|\n/).entries()) {
    if (line.startsWith("*")) {
      lines = [];
      const [id] = line.slice(1, 11).trim().split(" ");
      // DSSAT takes the first profile of a name.
      if (!profiles.has(id)) profiles.set(id, lines);
    } else if (/^\s*[^\s!]/.test(line)) lines.push({ text: line.replace(/!.*/, ""), number: i + 1 });
  }
  return new Map([...profiles].filter(([, own]) => own.some((line) => isDssatSoil(line.text))));
}

/** A row's cells by heading. Each ends below the end of its heading, so neighbours may touch or be blank. */
function cellsOf(headings: string, row: string): Map<string, string> {
  const names = [...headings.replace("@", " ").matchAll(/\S+/g)];
  const words = row.trim().split(/\s+/);
  const endOf = (i: number) => (i < 0 ? 0 : names[i].index + names[i][0].length);
  const cell = (i: number) => (words.length === names.length ? words[i] : row.slice(endOf(i - 1), endOf(i)).trim());
  return new Map(names.map(([name], i) => [name.toUpperCase(), cell(i)]));
}

export function readDssatSoil(file: string, text: string, id?: string): FoundProfile {
  const profiles = profilesOf(text);
  const ids = [...profiles.keys()];
  if (ids.length === 0) throw new InputError(say("no-profile", { file }));
  if (id === undefined && ids.length > 1)
    throw new InputError(say("several-profiles", { file, count: ids.length, ids: firstFew(ids), first: ids[0] }));
  const lines = profiles.get(id ?? ids[0]);
  if (!lines)
    throw new InputError(
      say("unknown-profile", { file, id: clipped(id ?? ""), suggestion: suggestion(id ?? "", ids) }),
    );

  // A second table of layers may follow, with nutrients.
  const [headings, ...below] = lines.slice(lines.findIndex((line) => isDssatSoil(line.text)));
  const end = below.findIndex((line) => line.text.startsWith("@"));
  const rows = below.slice(0, end < 0 ? undefined : end).map(({ text: row, number }) => {
    const cells = cellsOf(headings.text, row);
    const value = (name: string) => {
      const cell = cells.get(name) || String(MISSING);
      if (!Number.isFinite(Number(cell)))
        throw errorAt(file, number, say("not-a-number.dssat", { cell: clipped(cell), heading: name }));
      return Number(cell) <= MISSING ? Number.NaN : Number(cell);
    };
    const unlessZero = (name: string) => value(name) || Number.NaN;
    const fine = value("SLCL") + value("SLSI");
    const horizon = horizonOf({
      bottom: value("SLB") / CM_PER_M,
      ...(fine > 0 && { sand: 100 - fine, clay: value("SLCL") }),
      organicCarbon: value("SLOC"),
      bulkDensity: unlessZero("SBDM"),
      pH: unlessZero("SLHW"),
      cec: unlessZero("SCEC"),
      stones: value("SLCF"),
      wiltingPoint: value("SLLL"),
      fieldCapacity: value("SDUL"),
      saturation: value("SSAT"),
    });
    return { horizon, place: say("line", { line: number }) };
  });
  return {
    rows,
    hints: { sand: say("dssat-hint.sand"), bottom: say("dssat-hint.bottom") },
  };
}
