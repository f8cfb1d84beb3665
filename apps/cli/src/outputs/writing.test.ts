import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BIN, sandbox, scratchFolder } from "../run-cli.fixture.ts";

describe.skipIf(process.platform !== "linux")("with Linux's files", () => {
  const inShell = (script) =>
    spawnSync("sh", ["-c", script, process.execPath, BIN], { cwd: scratchFolder(), encoding: "utf8" });

  test.each([
    ['"$0" "$1" run sahel --years 1 --json > /dev/full', "ENOSPC"],
    ['"$0" "$1" --help > /dev/full', "ENOSPC"],
    ['ulimit -f 1; "$0" "$1" init recafs > cut.yaml', "EFBIG"],
  ])("%s ends with one sentence", (script, code) => {
    const { status, stderr } = inShell(script);
    expect(status).toBe(2);
    expect(stderr.split("\n").filter((line) => !/^(warning|$)/.test(line))).toEqual([
      expect.stringContaining(`error: The output cannot be written (${code})`),
    ]);
  });

  test.each([
    "run sahel --years 1 --save out/s.json --out out",
    "sweep sahel --years 1 --vary seed=1,2 --workers 1 --out out",
  ])("%s keeps the permissions of what it replaces", async (line) => {
    const { parkland, folder } = sandbox();
    await parkland(line);
    const files = readdirSync(join(folder, "out"), { recursive: true })
      .map((name) => join(folder, "out", name))
      .filter((path) => statSync(path).isFile());
    for (const path of files) chmodSync(path, 0o640);
    expect((await parkland(line)).status).toBe(0);
    expect(new Set(files.map((path) => statSync(path).mode & 0o777))).toEqual(new Set([0o640]));
  });

  test("a clash of --save and --out is seen through a link", async () => {
    const { parkland, folder } = sandbox();
    mkdirSync(join(folder, "real"));
    symlinkSync("real", join(folder, "link"));
    expect((await parkland("run sahel --years 1 --out link --save real/daily.csv")).status).toBe(2);
    expect(readdirSync(join(folder, "real"))).toEqual([]);
  });
});

test.each([
  "--out new --save new/summary.json",
  "--out new --save new/.parkland-files.json",
  "--out new --save new/report.html/s.json",
  "--out new --save new/results.xlsx --xlsx",
  "--out new --save new",
  "--out new/deep --save new",
])("%s is refused before anything is written", async (flags) => {
  const { parkland, folder } = sandbox();
  const { status, stderr } = await parkland(`run sahel --years 1 ${flags}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining("is needed for the results of --out")]);
  expect(existsSync(join(folder, "new"))).toBe(false);
});
