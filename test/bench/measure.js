import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Takes one of the measurements in probes.js in a new process, so that no case shapes the compiled code of another. */
export function measure(probe, ...args) {
  const script = fileURLToPath(new URL("probes.js", import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ["--expose-gc", script, probe, JSON.stringify(args)], { encoding: "utf8" }),
  );
}

const BIN = fileURLToPath(new URL("../../bin/parkland.js", import.meta.url));
const SAY_USAGE = `data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))`;

/** A whole command: its seconds on the clock, the processors that it kept busy, and the peak memory of all its threads. */
export function timeCommand(cwd, args) {
  const start = performance.now();
  const options = { cwd, encoding: "utf8", maxBuffer: 1 << 28 };
  const { status, stderr } = spawnSync(process.execPath, ["--import", SAY_USAGE, BIN, ...args], options);
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 || stderr.includes("failed")) throw new Error(stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split("\n").at(-1));
  return { seconds, busy: (userCPUTime + systemCPUTime) / 1e6 / seconds, megabytes: maxRSS / 1024 };
}

const show = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

/** Prints a figure beside its target, given as `{ atLeast }` or `{ atMost }`. */
export function report(label, value, unit, { atLeast, atMost } = {}) {
  const target = atLeast ? `at least ${show(atLeast)}` : atMost ? `at most ${show(atMost)}` : "";
  const verdict = target && (value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity) ? "met" : "MISSED");
  console.log(
    `  ${label.padEnd(52)}${show(value).padStart(10)} ${unit.padEnd(12)}${target.padEnd(20)}${verdict}`.trimEnd(),
  );
}
