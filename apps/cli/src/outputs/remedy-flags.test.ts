import { execFileSync } from "node:child_process";
import { parseScenario, withRemedy } from "@parkland/models";
import { Command } from "commander";
import { describe, expect, test } from "vitest";
import { applyFlags } from "../inputs/apply-flags.ts";
import { withScenarioOptions } from "../inputs/flags.ts";
import { parkland, sandbox } from "../run-cli.fixture.ts";
import { flagsOf } from "./remedy-flags.ts";

const OFFERED = withScenarioOptions(new Command()).options.map(({ long }) => long);

/** The arguments that a shell makes of pasted text. */
const pasted = (flags: string) =>
  execFileSync("sh", ["-c", `printf '%s\\0' ${flags}`], { encoding: "utf8" })
    .split("\0")
    .slice(0, -1);
const remediesIn = (stderr: string) => Array.from(stderr.matchAll(/^ +(?:try|or): (.*)$/gm), ([, flags]) => flags);

test("a remedy is written in the flags that the command has, with a blank for what the user chooses", () => {
  expect(flagsOf({ "site.place": null, "site.latitude": null }, OFFERED)).toBe(
    "--site VALUE --set site.latitude=VALUE",
  );
  expect(flagsOf({ "site.place": "dori" }, ["--set"])).toBe("--set site.place=dori");
  expect(flagsOf({ tree: "none" }, ["--set"])).toBeUndefined();
  expect(flagsOf({ "weather.station": "a\n\u009b" }, OFFERED)).not.toMatch(/\p{Cc}/u);
});

describe.skipIf(process.platform === "win32")("pasted into a shell", () => {
  const stations = ["Niamey Aero", "N'Djaména", '"Old" $HOME `x` \\ !', "a;b&c*", "007", "true", "[1]", " x", "a\nb"];
  test.each([
    { tree: "none", "site.place": "dori" },
    { "spinUp.years": 0, years: 3 },
    { "weather.fillGaps": true, "weather.missing": ["n/a", -99], "weather.units.rain": "0.1mm" },
    { "site.yearStart": "07-01", "weather.decimalMark": "," },
    ...stations.map((name) => ({ "weather.station": name })),
  ])("the flags for %j make that very change", async (remedy) => {
    const base = parseScenario({ model: "recafs", weather: "records" });
    const flags = withScenarioOptions(new Command()).parse(pasted(flagsOf(remedy, OFFERED)), { from: "user" });
    expect(await applyFlags(base, flags.opts())).toEqual(withRemedy(base, remedy));
  });

  test("one remedy after another turns a refused file into a run", async () => {
    const rows = ["L'Oasis $1", "Zinder"].flatMap((name) => [1, 2].map((day) => `${name},0${day}/02/2001,${day}`));
    const { folder } = sandbox({ "a.csv": ["Latitude: 13.8 Longitude: 9.1", "station,date,rain", ...rows].join("\n") });
    const args = ["run", "recafs", "--weather", "a.csv", "--set", "weather.dateOrder=dmy"];
    for (const expected of ["weather.station=L'Oasis $1", "zinder"]) {
      const { status, stderr } = await parkland(args, folder);
      expect(status).toBe(2);
      args.push(...pasted(remediesIn(stderr)[0]));
      expect(args.at(-1)).toBe(expected);
    }
    expect((await parkland(args, folder)).status).toBe(0);
  });

  test("a notice has its values and remedies in --json, and goes once its flags are added", async () => {
    const args = ["run", "sahel", "--years", "2", "--set", "site.yearStart=08-01", "--json"];
    const { stdout, stderr } = await parkland(args);
    const { values, remedies } = JSON.parse(stdout).notices.find(({ code }) => code === "season-cut");
    expect(remedies).toEqual([{ "site.yearStart": values.better }]);
    const [flags] = remediesIn(stderr.slice(stderr.indexOf("[season-cut]")));
    const after = await parkland([...args, ...pasted(flags)]);
    expect(after.status).toBe(0);
    expect(after.stderr).not.toContain("[season-cut]");
  });
});
