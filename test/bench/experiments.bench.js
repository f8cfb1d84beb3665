import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { report } from "./measure.js";

const BIN = fileURLToPath(new URL("../../bin/parkland.js", import.meta.url));
const PEAK_MEMORY = `data:text/javascript,process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))`;

/** The whole command, from its start to the last file written: wall-clock seconds, and the peak memory of all threads. */
function sweep(runs, workers) {
  const out = mkdtempSync(join(tmpdir(), "parkland-bench-"));
  const args = `sweep recafs --years 1 --vary tree.density=1:100 --vary seed=1:${runs / 100} --workers ${workers}`;
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ["--import", PEAK_MEMORY, BIN, ...args.split(" "), "--out", out],
    { encoding: "utf8" },
  );
  const seconds = (performance.now() - start) / 1000;
  rmSync(out, { recursive: true });
  if (status !== 0 || stderr.includes("failed")) throw new Error(stderr);
  return { seconds, megabytes: Number(/peak (\d+)\s*$/.exec(stderr)[1]) / 1024 };
}

const [one, two, fewer] = [sweep(10_000, 1), sweep(10_000, 2), sweep(2500, 2)];
report("10,000 one-year RECAFS runs on two threads", two.seconds, "s", { atMost: 20 });
report("  on one thread", one.seconds, "s");
report("  two threads against one", one.seconds / two.seconds, "×", { atLeast: 1.7 });
report("  peak memory", two.megabytes, "MB");
report("  against that of 2,500 runs", two.megabytes / fewer.megabytes, "×", { atMost: 1.25 });
