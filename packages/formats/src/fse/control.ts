// CONTROL.DAT names the other files (Conijn 1995, 4.2), and RERUNS.DAT the values of further runs (4.3).
import { andThen, InputError, type Message, messageOf, prefaced, SettingError, suggestion } from "@parkland/coupler";
import type { Scenario } from "@parkland/models";
import { clipped, errorAt, type InputFile, listed, quoted } from "../input-file.ts";
import { LIMITS } from "../limits.ts";
import { firstFew, noted } from "../wording.ts";
import { say } from "../words/en.ts";
import { Inputs, properName } from "./inputs.ts";
import { withParameters } from "./parameters.ts";
import { readSoil } from "./soil.ts";
import { type Assignment, parseFse } from "./syntax.ts";
import { readTimer, type Timer } from "./timer.ts";

const MOST_UNKNOWN_NAMES = 50;
const MOST_FILES = 50;

export interface FseRun {
  /** Without its weather files, which the caller must look for. */
  readonly scenario: Scenario;
  readonly timer: Timer;
  /** What a rerun changes, such as "TRDENS = 25". Empty for the standard run. */
  readonly changes: readonly string[];
  /** The same error with the file, line and name in front, if it concerns a value from these files. */
  locate(error: unknown): unknown;
}

export interface FseProject {
  /** The standard run, then the reruns. */
  readonly runs: readonly FseRun[];
  /** The name that CONTROL.DAT gives the table of results. */
  readonly resultsName: string;
  readonly warnings: readonly string[];
}

/** FSE's own names are FILEON, FILEOL and FILEIR. RECAFS's are lost, so the file's name counts as well. */
function purposeOf(name: string, file: string): "results" | "log" | "reruns" | "input" {
  if (name === "FILEON" || /(^|[\\/])res\.dat$/i.test(file)) return "results";
  if (/^FILEO|^CONTROLFILE$/.test(name) || /\.log$/i.test(file)) return "log";
  return name === "FILEIR" || /rerun/i.test(file) ? "reruns" : "input";
}

/** A new set starts where the first name comes again. Every set must have the same names. */
function splitReruns(assignments: readonly Assignment[]): Assignment[][] {
  const sets: Assignment[][] = [];
  for (const assignment of assignments) {
    if (assignment.name === assignments[0].name) sets.push([]);
    if (sets.length > LIMITS.reruns)
      throw errorAt(assignment.file, assignment.line, say("fse-too-many.reruns", { limit: LIMITS.reruns }));
    sets[sets.length - 1].push(assignment);
  }
  const namesOf = (set: readonly Assignment[]) => set.map(({ name }) => properName(name)).sort();
  for (const set of sets) {
    const names = namesOf(set);
    if (new Set(names).size === names.length && names.join() === namesOf(sets[0]).join()) continue;
    throw errorAt(
      set[0].file,
      set[0].line,
      say("fse-uneven-rerun", {
        names: firstFew(names),
        wanted: firstFew([...new Set(namesOf(sets[0]))]),
        first: set[0].name,
      }),
    );
  }
  return sets;
}

function buildRun(standard: readonly Assignment[], changes: readonly Assignment[], warnings: Message[]): FseRun {
  const inputs = new Inputs(standard, changes);
  const timer = readTimer(inputs, warnings);
  const { scenario, namesByPath, defaults } = withParameters(
    { model: "recafs", ...timer.scenario },
    inputs,
    readSoil(inputs),
    warnings,
  );
  const unknown = inputs.unknown();
  const remedy = (name: string) => {
    const nearest = suggestion(name, [...inputs.known]);
    return nearest.entry === "coupler/did-you-mean" ? nearest : undefined;
  };
  const idle = unknown.find((assignment) => changes.includes(assignment));
  if (idle)
    throw errorAt(idle.file, idle.line, andThen(say("fse-unknown-name.rerun", { name: idle.name }), remedy(idle.name)));
  if (changes.length === 0) {
    for (const { file, line, name } of unknown.slice(0, MOST_UNKNOWN_NAMES))
      warnings.push(andThen(say("fse-unknown-name", { file, line, name }), remedy(name)));
    if (unknown.length > MOST_UNKNOWN_NAMES)
      warnings.push(say("fse-unknown-name.more", { count: unknown.length - MOST_UNKNOWN_NAMES }));
    if (defaults.length > 0) warnings.push(say("fse-defaults", { names: firstFew(defaults) }));
  }
  return {
    scenario,
    timer,
    changes: changes.map(
      ({ name, values }) =>
        `${name} = ${listed(values.map((value) => (typeof value === "string" ? quoted(value) : String(value))))}`,
    ),
    locate(error) {
      if (!(error instanceof SettingError)) return error;
      const [slot, key, index] = error.path;
      const names = namesByPath.get(`${slot}.${key}`) ?? [];
      const pool = slot !== "site" && names.length > 1 && typeof index === "number" ? names[index] : undefined;
      const name = pool ?? names.find((candidate) => inputs.find(candidate));
      return name ? new InputError(inputs.remark(name, prefaced(say("fse-refused"), messageOf(error)))) : error;
    },
  };
}

/**
 * Reads RECAFS's own input files.
 * @param open Finds a file by the name that CONTROL.DAT gives it.
 */
export function readFseProject(control: InputFile, open: (name: string) => InputFile | undefined): FseProject {
  const warnings: Message[] = [];
  let standard: Assignment[] = [];
  let reruns: Assignment[] = [];
  let resultsName = "RES.DAT";
  const opened = new Set<string>();
  for (const assignment of parseFse(control)) {
    const { name, values, line } = assignment;
    const isFile =
      values.length === 1 &&
      typeof values[0] === "string" &&
      (name.startsWith("FILE") || /\.\w{1,4}\s*$/.test(values[0]));
    const path = isFile ? String(values[0]).trim() : "";
    const purpose = purposeOf(name, path);
    if (!isFile) standard.push(assignment);
    else if (path === "" || purpose === "log" || opened.has(path.toUpperCase())) continue;
    else if (purpose === "results") resultsName = path;
    else {
      if (opened.add(path.toUpperCase()).size > MOST_FILES)
        throw errorAt(control.name, line, say("fse-too-many.files", { limit: MOST_FILES }));
      const file = open(path);
      if (!file && purpose === "input")
        throw errorAt(control.name, line, say("fse-no-file", { name, path: clipped(path), control: control.name }));
      if (file && purpose === "reruns") reruns = reruns.concat(parseFse(file));
      else if (file) standard = standard.concat(parseFse(file));
    }
  }
  if (opened.size === 0) throw new InputError(say("fse-no-inputs", { file: control.name }));
  const runs = [[], ...splitReruns(reruns)].map((changes) => buildRun(standard, changes, warnings));
  return { runs, resultsName, warnings: [...new Set(noted(warnings).notes)] };
}
