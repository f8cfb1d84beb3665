// Nothing that a release offered may disappear. If this fails, bring the name back: never edit the record.
import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "./support/cli.ts";
import { faultsIn } from "./support/released-types.js";
import { lostFrom, surfaceOf } from "./support/surface.js";

const folder = new URL("golden/", import.meta.url);
let present: Record<string, string[]>;
beforeAll(async () => {
  present = await surfaceOf(ROOT);
}, 120_000);

/** Types that the two releases declared differently, so that only the later one's can hold. The changelog lists them. */
const UNLIKE_THE_NEXT_RELEASE = {
  e983c36: [
    ...["making Column", "making ComponentContext", "reading Step", "making Calibration", "reading EventField"],
    ...["making Model", "making Setup", "making Summary", "using PLANTS", "using SLOTS", "reading Check"],
    "reading ManagementEvent",
  ],
};

describe.each(readdirSync(folder).filter((name) => name.startsWith("release-")))("%s", (name) => {
  const released = JSON.parse(readFileSync(new URL(name, folder), "utf8"));

  test("every export, flag, column, summary field, parameter and option is still there", () => {
    expect(lostFrom(released, present)).toEqual([]);
  });

  const commit = /release-(\w+)/.exec(name)[1];

  test("programs that were written against its types still compile", () => {
    const types = new URL(`${commit}/types/`, folder);
    const programs = Object.fromEntries(
      readdirSync(types).map((file) => [file, readFileSync(new URL(file, types), "utf8")]),
    );
    const faults = faultsIn(programs, ROOT);
    const broken = faults.map(({ line }) => line.split("; // ")[1] ?? line);
    expect(broken, faults.map(({ reason }) => reason).join("\n")).toEqual(UNLIKE_THE_NEXT_RELEASE[commit] ?? []);
  });

  test("its daily and yearly columns keep their order", () => {
    for (const place of Object.keys(released).filter((key) => /^(daily|yearly) columns/.test(key)))
      expect(present[place].filter((column) => released[place].includes(column))).toEqual(released[place]);
  });

  test.each([
    ["exports of quantities", "soilByLayer"],
    ["declarations of models", "Summary"],
    ["flags of run", "--resume"],
    ["yearly columns of recafs", "grassPeakShoot.crown (kg/ha)"],
    ["summary of sahel", "balances.water.residual"],
    ["parameters of soil-water=tipping-bucket", "initialWetness=air-dry"],
  ])("a loss among the %s would be noticed", (place, lost) => {
    const without = { ...present, [place]: present[place].filter((other) => other !== lost) };
    expect(lostFrom(released, without)).toContain(`${place}: ${lost}`);
  });
});

test("columns keep the places that they have had since d6077da, and new ones go last", () => {
  const released = JSON.parse(readFileSync(new URL("release-d6077da.json", folder), "utf8"));
  const places = Object.keys(released).filter((key) => /^(daily|yearly) columns/.test(key));
  expect(places).toHaveLength(16);
  for (const place of places) expect(present[place].slice(0, released[place].length), place).toEqual(released[place]);
});
