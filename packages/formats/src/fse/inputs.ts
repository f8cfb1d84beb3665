import { InputError, type Message, prefaced, type TablePoints } from "@parkland/coupler";
import { errorAt } from "../input-file.ts";
import { say } from "../words/en.ts";
import type { Assignment } from "./syntax.ts";

/** Misprints in chapter 4 of the report, which a user may have copied. */
const MISPRINTS: Readonly<Record<string, string>> = {
  "FWRMX-T": "FWRMX_T",
  FWMRX_G: "FWRMX_G",
  NVLI_G: "NLVI_G",
  CSOM11: "CSOM1I",
  CSOM21: "CSOM2I",
  CSOM31: "CSOM3I",
  CSOM41: "CSOM4I",
  NSOM11: "NSOM1I",
};

export const properName = (name: string) => (Object.hasOwn(MISPRINTS, name) ? MISPRINTS[name] : name);

/** The values of one run, from all its files. RECAFS's names are unique across them, so that a rerun can name any. */
export class Inputs {
  private readonly byName = new Map<string, Assignment>();
  /** Every name that was asked for, whether or not a file has it. */
  readonly known = new Set<string>();

  constructor(standard: readonly Assignment[], changes: readonly Assignment[] = []) {
    for (const assignment of standard) {
      const name = properName(assignment.name);
      const earlier = this.byName.get(name);
      if (earlier && (earlier.file === assignment.file || earlier.values.join() !== assignment.values.join())) {
        throw errorAt(
          assignment.file,
          assignment.line,
          say("fse-set-twice", { name, file: earlier.file, line: earlier.line }),
        );
      }
      this.byName.set(name, assignment);
    }
    for (const change of changes) this.byName.set(properName(change.name), change);
  }

  find(name: string): Assignment | undefined {
    this.known.add(name);
    return this.byName.get(name);
  }

  /** The assignments that nothing has asked for. */
  unknown(): Assignment[] {
    return [...this.byName].flatMap(([name, assignment]) => (this.known.has(name) ? [] : [assignment]));
  }

  /** Says something about a name, at its place. The text reads on from the name. */
  remark(name: string, text: Message): Message {
    const assignment = this.find(name);
    const named = prefaced(say("fse-name", { name }), text);
    return assignment ? prefaced(say("at-line", { file: assignment.file, line: assignment.line }), named) : named;
  }

  refuse(name: string, problem: Message): never {
    throw new InputError(this.remark(name, problem));
  }

  numbers(name: string): number[] | undefined {
    const given = this.find(name)?.values;
    // A list may be padded with missing values.
    const values = given?.slice(0, given.findLastIndex((value) => !Number.isNaN(value)) + 1 || 1);
    if (values?.some(Number.isNaN)) this.refuse(name, say("fse-value.missing"));
    return values?.map((value) =>
      typeof value === "number" && Number.isFinite(value) ? value : this.refuse(name, say("fse-value.numbers")),
    );
  }

  number(name: string): number | undefined {
    const values = this.numbers(name);
    if (values && values.length > 1) this.refuse(name, say("fse-value.one", { count: values.length }));
    return values?.[0];
  }

  integer(name: string, min: number, max: number): number | undefined {
    const value = this.number(name);
    if (value === undefined || (Number.isInteger(value) && value >= min && value <= max)) return value;
    return this.refuse(name, say("fse-value.whole", { min, max, value }));
  }

  text(name: string): string | undefined {
    const values = this.find(name)?.values;
    if (values && (values.length > 1 || typeof values[0] !== "string")) this.refuse(name, say("fse-value.text"));
    return values && String(values[0]).trim();
  }

  table(name: string): TablePoints | undefined {
    const values = this.numbers(name);
    if (!values) return undefined;
    if (values.length % 2 !== 0) this.refuse(name, say("fse-value.pairs", { count: values.length }));
    return Array.from({ length: values.length / 2 }, (_, i) => [values[2 * i], values[2 * i + 1]] as const);
  }
}
