// A machine's speed drifts, so whatever is compared takes turns, and each round gives one ratio.
import { fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Each contender's results, round by round. Who goes first changes with every round. */
export async function inTurns(contenders, rounds) {
  const results = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    const order = [...contenders.entries()];
    for (const [i, take] of round % 2 ? order.reverse() : order) results[i].push(await take());
  }
  return results;
}

const WARM_UP_ROUNDS = 3;
const ROUNDS_PER_PROCESS = 5;

/** V8 compiles the same code up to a tenth better or worse from one process to the next, so several are used. */
export async function timeSimulations(pairs, rounds) {
  const results = pairs.map(() => []);
  for (let left = rounds; left > 0; left -= ROUNDS_PER_PROCESS) {
    const batch = await inNewProcesses(pairs, Math.min(left, ROUNDS_PER_PROCESS));
    for (const [i, own] of batch.entries()) results[i].push(...own);
  }
  return results;
}

/**
 * CPU seconds of `simulate`, for pairs of a build and a scenario; of `startRun` where "start" follows them.
 * Each has a process, so that none shapes another's code.
 */
async function inNewProcesses(pairs, rounds) {
  const script = join(import.meta.dirname, "simulator.js");
  const children = pairs.map(([build, scenario, work = "run"]) =>
    fork(script, [build, JSON.stringify(scenario), work]),
  );
  const contenders = children.map((child) => {
    const ended = once(child, "exit").then(() => []);
    return async () => {
      child.send("simulate");
      const [result] = await Promise.race([once(child, "message"), ended]);
      if (!result) throw new Error("A simulation failed.");
      return result;
    };
  });
  try {
    await inTurns(contenders, WARM_UP_ROUNDS);
    return await inTurns(contenders, rounds);
  } finally {
    for (const child of children) child.kill();
  }
}

const SAY_USAGE = `data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))`;

/** A whole command, in an empty folder: its seconds on the clock and of CPU, and the peak memory of all its threads. */
export function timeCommand(build, line) {
  const cwd = mkdtempSync(join(tmpdir(), "parkland-bench-"));
  const args = ["--import", SAY_USAGE, join(build, "bin/parkland.js"), ...line.split(" ")];
  try {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: 1 << 28 });
    const seconds = (performance.now() - start) / 1000;
    if (status !== 0 || /\d (runs? |cases? )?failed/.test(stderr)) throw new Error(`parkland ${line}\n${stderr}`);
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split("\n").at(-1));
    return { seconds, cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** For pairs of a build and a command line. */
export const timeCommands = (pairs, rounds) =>
  inTurns(
    pairs.map((pair) => () => timeCommand(...pair)),
    rounds,
  );

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];
const show = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

/**
 * Prints the median of one figure and, if there is another to hold it against, their ratio beside its target.
 * @param atLeast How many times as fast the first should be.
 * @param atMost How many times as large it may be.
 */
export function report(label, [own, other], figure, unit, { atLeast, atMost } = {}) {
  const cells = [own, other ?? []].map((results) => results.map(figure));
  const [first, second] = cells.map((values) => values.length > 0 && `${show(quantile(values, 0.5))} ${unit}`);
  let line = `  ${label.padEnd(44)}${first.padStart(10)}`;
  if (second) {
    const ratios = cells[0].map((value, round) => (atLeast ? cells[1][round] / value : value / cells[1][round]));
    const [low, ratio, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2));
    const isMet = Number(ratio) >= (atLeast ?? 0) && Number(ratio) <= (atMost ?? Infinity);
    const target = atLeast ? `at least ${atLeast}` : atMost && `at most ${atMost}`;
    line += ` against ${second.padEnd(10)}${`${ratio} times ${atLeast ? "as fast" : "as much"} (${low}-${high})`.padEnd(35)}`;
    if (target) line += `${target}: ${isMet ? "met" : "MISSED"}`;
  }
  console.log(line.trimEnd());
}
