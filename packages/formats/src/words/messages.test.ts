import { addWords, PLAIN_ENGLISH, SettingError, sentenceOf, templateIn } from "@parkland/coupler";
import { describe, expect, it } from "vitest";
import { daily, file, lines, read } from "../files.fixture.ts";
import { readScenarioFile } from "../scenario-file.ts";
import { fr } from "./fr.ts";

/** The settings of the weather once a remedy is taken. */
function settingsOf(remedy) {
  const settings = {};
  for (const [path, value] of Object.entries(remedy)) {
    const [, key, variable] = path.split(".");
    settings[key] = variable ? { ...settings[key], [variable]: value } : value;
  }
  return settings;
}

describe("the remedies of a weather file", () => {
  const stations = lines("station,date,rain", "Gao,2001-01-01,0", '"Dori, town",2001-01-01,1');
  it.each([
    ["several-stations", stations, {}, 2],
    ["unknown-station", stations, { station: "Mopti" }, 2],
    ["unclear-date-order", lines("date,rain", "01/02/2001,0", "01/03/2001,1"), {}, 2],
    ["unclear-decimal-mark", lines("date;radiation (kJ/m2)", "2001-01-01;20.100"), {}, 2],
    ["unknown-unit", lines("date,rain (buckets)", "2001-01-01,0"), {}, 5],
    ["not-a-number", lines("date,rain,tmin", "2001-01-01,broken,20", "2001-01-02,1,20"), {}, 2],
    ["two-columns", lines("date,rain,rain", "2001-01-01,0,1"), {}, 2],
  ])("each end the refusal %s", async (code, text, settings, count) => {
    const error = await read(text, settings).catch((error) => error);
    expect([error.code, error.remedies.length]).toEqual([code, count]);
    for (const remedy of error.remedies) await expect(read(text, settingsOf(remedy))).resolves.toBeDefined();
  });

  it.each([
    ["doubtful-unit", (i) => `${293 + (i % 3)},${306 + (i % 3)},2`],
    ["zero-for-missing", () => "20,33,0"],
    ["zero-for-missing", (i) => `20,33,${i === 5 ? 0 : 2}`],
  ])("each end the doubt %s", async (code, cells) => {
    const text = daily("tmin,tmax,vapourPressure", "2001-01-01", 30, cells);
    const [doubt] = (await read(text)).doubts;
    expect([doubt.code, doubt.remedies.length]).toEqual([code, 1]);
    expect((await read(text, settingsOf(doubt.remedies[0]))).doubts).toEqual([]);
  });
});

it("puts a file and line in front of a problem, in French too", async () => {
  addWords("fr", [fr]);
  const error = await read(lines("date,rain", "2001-01-01,0", "2001-02-30,1")).catch((error) => error);
  expect([error.code, error.values]).toEqual(["unreal-date", { cell: "2001-02-30" }]);
  const voice = { ...PLAIN_ENGLISH, language: "fr", template: (entry) => templateIn("fr", entry) };
  expect(sentenceOf(error, voice)).toMatch(/^w\.csv, ligne 3\s: «\s2001-02-30\s» n’est pas une date réelle/);
});

it("keeps the remedies of a setting that it finds in a scenario file", async () => {
  const { name, bytes } = file("a.yaml", "model: recafs\ntree:\n  density: 5\n");
  const { locate } = await readScenarioFile(name, bytes);
  const problem = { message: "is too low.", entry: "tree/too-low", remedies: [{ "tree.density": 10 }] };
  expect(locate(new SettingError(["tree", "density"], problem))).toMatchObject({
    ...problem,
    code: "too-low",
    message: "a.yaml, line 3: tree.density is too low.",
  });
});
