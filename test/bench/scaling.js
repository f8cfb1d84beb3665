// Ten times the size, against the usual size, in this checkout alone.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { report, timeCommands, timeSimulations } from "./measure.js";
import { CHECKOUT } from "./release.js";
import { sweepOf } from "./work.js";

/** Ten times as long, with a fifth to spare. */
const LINEAR = { atMost: 12 };
/** Heaps grow to a working size, and yearly rows are kept. */
const FLAT = { atMost: 1.25 };

const simulations =
  (what, size, scenarioOf, work) =>
  async ({ rounds = 3 }) => {
    const pairs = [10 * size, size].map((count) => [CHECKOUT, scenarioOf(count), work]);
    const results = await timeSimulations(pairs, rounds);
    report(`${10 * size} ${what} against ${size}`, results, ({ cpu }) => cpu, "s", LINEAR);
  };

const commands =
  (what, size, lineOf) =>
  async ({ rounds = 1 }) => {
    const pairs = [10 * size, size].map((count) => [CHECKOUT, lineOf(count)]);
    const results = await timeCommands(pairs, rounds);
    report(`${10 * size} ${what} against ${size}`, results, ({ cpu }) => cpu, "s", LINEAR);
    report("peak memory", results, ({ megabytes }) => megabytes, "MB", FLAT);
  };

const list = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const shrubs = (count) => list(count, (i) => ({ name: `stand-${i + 1}`, species: "guiera", density: 2 }));

export const scaling = {
  years: commands("years of recafs with --out", 300, (years) => `run recafs --years ${years} --out out`),
  cases: commands("one-year cases", 1000, sweepOf),
  species: simulations("species in brolsma", 2, (count) => ({
    model: "brolsma",
    years: 30,
    tree: list(count, (i) => ({ name: `species-${i + 1}` })),
  })),
  stands: simulations("stands of trees in recafs", 1, (count) => ({
    model: "recafs",
    years: 30,
    tree: list(count, (i) => ({ name: `stand-${i + 1}`, density: 20 / count })),
  })),
  async "stands-start"({ rounds = 3 }) {
    const folder = mkdtempSync(join(tmpdir(), "parkland-bench-"));
    const pairs = [100, 10].map((count) => {
      const file = join(folder, `${count}.yaml`);
      writeFileSync(file, JSON.stringify({ model: "cropland", tree: shrubs(count) }));
      return [CHECKOUT, `run ${file} --from 2001-01-01 --to 2001-01-05`];
    });
    const results = await timeCommands(pairs, rounds).finally(() => rmSync(folder, { recursive: true }));
    report("100 stands against 10, five days of cropland", results, ({ cpu }) => cpu, "s", LINEAR);
  },
  "stands-warm": simulations(
    "stands started in a warm process",
    10,
    (count) => ({ model: "cropland", years: 1, tree: shrubs(count) }),
    "start",
  ),
  fields: simulations("linked fields of sahel", 4, (count) => ({
    model: "sahel",
    years: 20,
    fields: Object.fromEntries(list(count, (i) => [`field-${i}`, { area: 1 }])),
    links: list(count, (i) => ({ carries: "runoff", from: `field-${i}`, to: `field-${(i + 1) % count}`, share: 0.5 })),
  })),
  layers: simulations("soil layers in recafs", 10, (count) => ({
    model: "recafs",
    years: 30,
    "soil-water": { initialWetness: "wilting-point", layerThickness: list(count, () => 8 / count) },
  })),
};
