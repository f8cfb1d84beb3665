import { readFileSync } from "node:fs";
import { readScenarioFile } from "@parkland/formats";
import { simulate, withValue } from "@parkland/models";
import { expect, it } from "vitest";
import { total } from "./dynamite.fixture.ts";

it("gives the timber and wood that the docs list for each felling cycle", async () => {
  const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));
  const { scenario } = await readScenarioFile("felling-cycle.yaml", read("examples/felling-cycle.yaml"));
  const docs = read("docs/models/dynamite.md").toString();
  for (const cycle of [10, 25, 50, 100]) {
    const { years, balances, warnings } = simulate(withValue(scenario, "management.events.0.everyYears", cycle));
    const tonnes = [total(years, "timber"), total(years.slice(100), "timber"), years[199].treeWood].map(
      (kg) => kg / 1000,
    );
    const row = [cycle, ...tonnes, -balances.phosphorus.flows.timberPhosphorus].map(Math.round);
    expect(docs).toContain(`| ${row.join(" | ")} |`);
    expect(warnings).toEqual([]);
  }
});
