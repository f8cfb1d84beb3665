import type { Language } from "@parkland/charts";
import { InputError } from "@parkland/coupler";
import { type Plan, resultsOf } from "@parkland/experiments";
import { printNotices } from "../outputs/notices.ts";
import { publish, type Recorded, readPlan, recordedIn, recordFolder, savePlan } from "../outputs/records.ts";
import { Journal } from "../parallel/journal.ts";
import { notice, say } from "../words/en.ts";

/** The experiment that every folder has runs of. Among several, the one that was started last. */
function commonExperiment(folders: readonly string[]): Recorded {
  const held = folders.map((folder) => {
    const found = recordedIn(folder);
    if (found.length === 0) throw new InputError(say("no-runs", { folder }));
    return found;
  });
  const lacking = ({ fingerprint }: Recorded) =>
    folders.filter((_, i) => !held[i].some((record) => record.fingerprint === fingerprint));
  const all = held.flat().sort((a, b) => lacking(a).length - lacking(b).length || b.started - a.started);
  const [best] = all;
  const strays = lacking(best);
  if (strays.length > 0) {
    const named = (some: readonly string[]) => some.map((folder) => `"${folder}"`);
    throw new InputError(
      say("stray-runs", { strays: named(strays), others: named(folders.filter((one) => !strays.includes(one))) }),
    );
  }
  if (all.some((other) => other.fingerprint !== best.fingerprint && lacking(other).length === 0))
    printNotices([notice("several-experiments")]);
  return best;
}

export async function mergeCommand(folders: readonly string[], options: { out?: string; language?: Language }) {
  if (options.out === undefined && folders.length > 1) throw new InputError(say("merge-needs-out"));
  const out = options.out ?? folders[0];
  const record = commonExperiment(folders);
  const plan = readPlan(record) as Plan;
  if (plan?.kind !== "sweep" && plan?.kind !== "sensitivity")
    throw new InputError(say("nothing-to-merge", { folder: record.folder }));

  const journal = new Journal(folders.map((folder) => recordFolder(folder, record.fingerprint)));
  try {
    const results = resultsOf(plan, journal);
    savePlan(out, record.fingerprint, plan);
    await publish(out, record.fingerprint, results, options.language);
  } finally {
    journal.close();
  }
}
