// Files that earlier releases wrote must keep opening, with nothing lost. CONTRIBUTING.md says what to do if one fails.
import { readdirSync, readFileSync } from "node:fs";
import { readScenarioFile } from "@parkland/formats";
import { readSnapshot, simulate, startRun } from "@parkland/models";
import { describe, expect, test } from "vitest";

const folder = new URL("golden/", import.meta.url);
const read = (name) => readFileSync(new URL(name, folder));
const names = readdirSync(folder, { recursive: true }).flatMap((name) => /^(.*)\.snapshot$/.exec(name)?.[1] ?? []);

describe.each(names)("%s", (name) => {
  const text = read(`${name}.snapshot`).toString();
  const { content } = JSON.parse(text);

  test("the snapshot opens with its results and stocks, and runs on with closed balances", () => {
    const resume = readSnapshot(text);
    const run = startRun(resume.scenario, { resume });
    expect(run.summary().years).toMatchObject(resume.years);
    for (const [element, { flows }] of Object.entries(run.summary().balances)) {
      for (const [flow, amount] of Object.entries(content.flows[element] ?? {}))
        expect(flows[flow] ?? 0).toBeCloseTo(Number(amount), 6);
    }
    const { to, balances } = run.finish();
    expect(to).toBe(content.scenario.to);
    for (const { residual } of Object.values(balances)) expect(Math.abs(residual)).toBeLessThan(1e-6);
  });

  test("the scenario runs with every setting that it holds", async () => {
    const { scenario } = await readScenarioFile(name, read(`${name}.yaml`));
    expect(startRun(scenario).scenario).toMatchObject(content.scenario);
    expect(simulate(scenario).days).toBe(730);
  });
});
