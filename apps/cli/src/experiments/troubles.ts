import type { Outcome } from "@parkland/experiments";

const MOST_KINDS = 5;

/** Sums up the failures and warnings of many cases in a few lines. */
export class Troubles {
  failures = 0;
  private firstFailure = "";
  private readonly kinds = new Map<string, { example: string; cases: number }>();

  add(id: number, { error, warnings = [] }: Outcome): void {
    if (error !== undefined && this.failures++ === 0) this.firstFailure = `case ${id + 1}: ${error}`;
    // Warnings that differ only in their numbers and dates are of one kind.
    const ofCase = new Map(warnings.map((warning) => [warning.replace(/ \([^()]*\)$|[-\d.]+/g, ""), warning]));
    for (const [kind, warning] of ofCase) {
      const known = this.kinds.get(kind);
      if (known) known.cases++;
      else if (this.kinds.size < MOST_KINDS) this.kinds.set(kind, { example: `case ${id + 1}: ${warning}`, cases: 1 });
    }
  }

  warnings(size: number): string[] {
    const failed = `${this.failures} of ${size} cases failed; see the error column of runs.csv. First, ${this.firstFailure}`;
    return [
      ...Array.from(this.kinds.values(), ({ example, cases }) => `in ${cases} of ${size} cases, as in ${example}`),
      ...(this.failures > 0 ? [failed] : []),
    ];
  }
}
