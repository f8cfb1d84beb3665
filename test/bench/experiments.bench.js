import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { report, timeCommand } from "./measure.js";

function sweep(runs, workers) {
  const out = mkdtempSync(join(tmpdir(), "parkland-bench-"));
  const args = `sweep recafs --years 1 --vary tree.density=1:100 --vary seed=1:${runs / 100} --workers ${workers}`;
  try {
    return timeCommand(out, [...args.split(" "), "--out", "."]);
  } finally {
    rmSync(out, { recursive: true });
  }
}

const [one, two, fewerOnOne, fewer] = [sweep(10_000, 1), sweep(10_000, 2), sweep(2500, 1), sweep(2500, 2)];
const warmGain = (one.seconds - fewerOnOne.seconds) / (two.seconds - fewer.seconds);
report("10,000 one-year RECAFS runs on two threads", two.seconds, "s", { atMost: 20 });
report("  on one thread", one.seconds, "s");
report("  two threads against one", one.seconds / two.seconds, "×", { atLeast: 1.7 });
report("  the same for the 7,500 runs after the first 2,500", warmGain, "×", { atLeast: 1.7 });
report("  processors busy with one thread", one.busy, "");
report("  with two", two.busy, "");
report("  peak memory", two.megabytes, "MB");
// The threads' heaps reach their working size within the first few thousand runs.
report("  that of 30,000 runs against it", sweep(30_000, 2).megabytes / two.megabytes, "×", { atMost: 1.25 });
