import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, it } from "vitest";

/** Real weather and flux records. Their licences keep them out of this repository. */
const folder = process.env.PARKLAND_DATA ?? resolve(import.meta.dirname, "../../../shared/data");

export const dataPath = (...parts: string[]) => join(folder, ...parts);

/** A suite that needs the public data. Without it, the suite is skipped and says why. */
export function describeWithData(name: string, suite: () => void) {
  if (existsSync(folder)) {
    describe(name, suite);
    return;
  }
  process.stderr.write(`Skipped "${name}": no public data in ${folder} (set PARKLAND_DATA).\n`);
  it.skip(`${name} (needs the public data)`, () => {});
}
