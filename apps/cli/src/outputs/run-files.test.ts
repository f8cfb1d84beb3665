import { existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { formatDay, parseDay } from "@parkland/coupler";
import { readTable, writeWorkbook } from "@parkland/formats";
import { expect, test } from "vitest";
import { sandbox } from "../run-cli.fixture.ts";

const days = Array.from({ length: 30 }, (_, i) => `${formatDay(parseDay("2001-07-01") + i)},${i % 3},22,33,8,2.2,2`);

test("results say what they hold and what made them, and run again after a move", async () => {
  const { folder, parkland } = sandbox({
    "study/w.csv": `date,rain,tmin,tmax,sunshine,vapourPressure,wind\n${days.join("\n")}\n`,
  });
  const run = "run recafs --weather study/w.csv --set site.latitude=13 --from 2001-07-11 --to 2001-07-20";
  expect((await parkland(`${run} --out study/out --xlsx --language fr`)).status).toBe(0);
  renameSync(join(folder, "study"), join(folder, "moved"));
  const bytes = (name) => readFileSync(join(folder, "moved/out", name));
  const text = (name) => String(bytes(name));

  const summary = JSON.parse(text("summary.json"));
  expect(text("summary.json")).toBe(`${JSON.stringify(summary, null, 2)}\n`);
  expect(summary.version).toBe((await parkland("--version")).stdout.trim());
  for (const name of ["scenario.yaml", "report.html"]) expect(text(name)).toContain(`Parkland ${summary.version}`);
  expect(summary.weather.notes.join()).toContain("radiation on 10 days was worked out");
  expect(text("report.html")).toMatch(/rayonnement, sur 10 jours/);
  for (const file of ["yearly.csv", "daily.csv"]) {
    const described = text("columns.csv")
      .split("\n")
      .filter((line) => line.startsWith(file));
    expect(described.map((line) => line.split(",")[1]).join()).toBe(text(file).split("\n")[0]);
  }
  const sheet = await readTable(
    { name: "results.xlsx", bytes: bytes("results.xlsx") },
    { knows: (name) => name === "Pluie", sheet: "Années" },
  );
  expect(sheet.column("Pluie").unit).toBe("mm");
  expect([...sheet.numbers(sheet.column("Pluie"), {})]).toEqual([summary.years[0].rain]);

  expect(JSON.parse((await parkland("run moved/out/scenario.yaml --json")).stdout).years).toEqual(summary.years);
  // A workbook of the earlier run would no longer match the files beside it.
  expect((await parkland("run sahel --to 2001-01-02 --out moved/out")).status).toBe(0);
  expect(existsSync(join(folder, "moved/out/results.xlsx"))).toBe(false);
});

test("a user's text in a workbook is no formula", async () => {
  const rows = [
    ["name", "n"],
    ["=1+1 <b>\u0001", 1],
  ];
  const bytes = await writeWorkbook([{ name: "A", headingRows: 1, widths: [9], rows }]);
  const table = await readTable({ name: "a.xlsx", bytes }, { knows: (name) => name === "name" });
  expect(table.rows[0].cells[0]).toBe("=1+1 <b>");
});
