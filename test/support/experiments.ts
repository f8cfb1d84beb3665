import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { BIN } from "./cli.ts";

export const words = (command: string) => command.split(" ");
export const until = (condition: () => unknown) => vi.waitUntil(condition, { timeout: 90_000, interval: 25 });

/** The rows of a CSV file that has no line breaks in its cells, as text by heading. */
export function readCsv(...path: string[]): Record<string, string>[] {
  const [headings, ...rows] = readFileSync(join(...path), "utf8")
    .trimEnd()
    .split("\n")
    .map((line) =>
      Array.from(`${line},`.matchAll(/(?:"((?:[^"]|"")*)"|([^,]*)),/g), ([, quoted, plain]) =>
        quoted === undefined ? plain : quoted.replaceAll('""', '"'),
      ),
    );
  return rows.map((cells) => Object.fromEntries(headings.map((heading, i) => [heading, cells[i]])));
}

/** Starts the command, and kills it after the current test. */
export function startParkland(args: string[], cwd: string, env = {}) {
  const child = spawn(process.execPath, [BIN, ...args], {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["ignore", "ignore", "pipe"],
  });
  const started = { child, stderr: "", ended: new Promise((resolve) => child.on("close", resolve)) };
  child.stderr.on("data", (text) => {
    started.stderr += text;
  });
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await started.ended;
  });
  return started;
}

/** The ids in an experiment's journals, as often as each was recorded. */
export function recordedIds(out: string): number[] {
  if (!existsSync(join(out, "records"))) return [];
  return readdirSync(join(out, "records"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".jsonl"))
    .flatMap((name) =>
      readFileSync(join(out, "records", name), "utf8")
        .split("\n")
        .slice(0, -1),
    )
    .map((line) => JSON.parse(line)[0])
    .sort((a, b) => a - b);
}

/**
 * Writes a component that lets a test watch and hold runs. In the working folder, each run adds its `ticket` to the
 * file `started`, and waits while there is a file `hold-<ticket>`. Ticket 666 ends its thread.
 */
export function writeWatcher(folder: string): void {
  const source = `
    import { appendFileSync, existsSync } from "node:fs";
    import { parameter } from "@parkland/coupler";
    appendFileSync("loaded", "");
    export default {
      id: "watcher", slot: "management", description: "", source: "", state: {}, steps: { watch: {} },
      parameters: { ticket: parameter.integer({ value: 0, range: [0, 999], unit: "-", from: "setting", description: "" }) },
      create: ({ parameters: { ticket }, clock, period }) => ({
        watch() {
          if (clock.day !== period.first) return;
          appendFileSync("started", ticket + "\\n");
          if (ticket === 666) process.exit(3);
          while (existsSync("hold-" + ticket)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
        },
      }),
    };`;
  writeFileSync(join(folder, "watcher.mjs"), source);
}

export function startedTickets(folder: string): number[] {
  const file = join(folder, "started");
  return existsSync(file) ? readFileSync(file, "utf8").split("\n").slice(0, -1).map(Number) : [];
}

/** A year of plain weather, with the same rain every third day. */
export function weatherText(rain: number): string {
  const date = (day: number) => new Date(Date.UTC(1990, 0, day + 1)).toISOString().slice(0, 10);
  const days = Array.from({ length: 365 }, (_, day) => `${date(day)},${day % 3 ? 0 : rain},22,34,20,2,2\n`);
  return `date,rain,tmin,tmax,radiation,vapourPressure,wind\n${days.join("")}`;
}
