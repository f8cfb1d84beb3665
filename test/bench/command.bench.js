import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { dayNumber, formatDay } from "@parkland/coupler";
import { report, timeCommand } from "./measure.js";

const folder = mkdtempSync(join(tmpdir(), "parkland-bench-"));

/** The median time from start to finish, and the peak memory. */
function time(repeats, ...args) {
  const runs = Array.from({ length: repeats }, () => timeCommand(folder, args));
  return runs.toSorted((a, b) => a.seconds - b.seconds)[repeats >> 1];
}

function writeWeather(name, years) {
  const [first, end] = [dayNumber(2001, 1, 1), dayNumber(2001 + years, 1, 1)];
  const rows = Array.from(
    { length: end - first },
    (_, i) => `${formatDay(first + i)},${i % 9 === 0 ? 14.5 : 0},${20 + (i % 5)},33.1,19.4,2.15,2.1`,
  );
  writeFileSync(join(folder, name), `date,rain,tmin,tmax,radiation,vapourPressure,wind\n${rows.join("\n")}\n`);
}

try {
  writeWeather("one.csv", 1);
  writeWeather("thousand.csv", 1000);
  report("run recafs --years 1", time(9, "run", "recafs", "--years", "1").seconds, "s", { atMost: 0.3 });
  report("the same on a CSV file", time(9, "run", "recafs", "--weather", "one.csv").seconds, "s", { atMost: 0.3 });
  report("run dynamite --years 3000", time(3, "run", "dynamite", "--years", "3000").seconds, "s", { atMost: 3 });
  report("run brolsma --years 1000", time(3, "run", "brolsma", "--years", "1000").seconds, "s", { atMost: 2 });
  const daily = time(1, "run", "recafs", "--years", "1000", "--out", "out");
  report("run recafs --years 1000 --out", daily.seconds, "s");
  report("  peak memory", daily.megabytes, "MB", { atMost: 200 });
  report("weather, on 1000 years of CSV", time(1, "weather", "thousand.csv").seconds, "s");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
