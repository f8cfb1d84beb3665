import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Takes one of the measurements in probes.js in a new process, so that no case shapes the compiled code of another. */
export function measure(probe, ...args) {
  const script = fileURLToPath(new URL("probes.js", import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ["--expose-gc", script, probe, JSON.stringify(args)], { encoding: "utf8" }),
  );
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
