import { readdirSync, readFileSync } from "node:fs";
import { addWords, checkWords, saidBy, wordsOf } from "@parkland/coupler";
import { fr as shared } from "@parkland/quantities/words/fr";
import { expect, test } from "vitest";
import { chartToSvg, lineChart, pathLabel, savedChart, wordsIn } from "../index.ts";
import { fr } from "./fr.ts";

const words = wordsIn("fr");
const plain = (text) => text.replace(/\s/g, " ");

const SOURCE = new URL("../", import.meta.url);
const files = readdirSync(SOURCE, { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => /(?<!\.test|\.fixture)\.ts$/.test(file) && !/\/fr[.-]/.test(file))
  .map((file) => ({ file, text: readFileSync(new URL(file, SOURCE), "utf8") }));
const source = files.map(({ text }) => text).join("\n");

test("the French of every `t` is there with its blanks, and none is left over", () => {
  const asked = Array.from(source.matchAll(/\bt\(\s*("(?:[^"\\]|\\.)*")/g), ([, text]) => JSON.parse(text));
  const texts = [...asked, ...["Water", "Carbon", "Nitrogen", "Phosphorus", "Potassium"].map((of) => `${of} budget`)];
  const optionalTexts = Object.keys(fr.texts).filter((text) => source.includes(JSON.stringify(text)));
  expect(asked.length).toBeGreaterThan(100);
  expect(checkWords({ owner: "charts" }, fr, { texts, optionalTexts, shared: [shared] })).toEqual([]);
  // As messages that go by their English, the texts have their blanks checked too.
  const english = Object.fromEntries(Object.keys(fr.texts).map((text) => [text, text]));
  expect(checkWords({ owner: "charts", messages: english }, { owner: "charts", messages: fr.texts })).toEqual([]);
});

test("French is loaded only by `wordsIn`", () => {
  const importing = (pattern) => files.flatMap(({ file, text }) => (pattern.test(text) ? file : []));
  expect(importing(/from "[^"]*[/-]fr(-\w+)?(\.ts)?"/)).toEqual(["words/index.ts"]);
  expect(importing(/from "[^"]*words\/index\.ts"/)).toEqual(["index.ts"]);
});

test("a notice keeps its figures, its days and its remedy", () => {
  const { notice } = wordsOf({
    owner: "toy",
    notes: { dry: "{mm} mm on <date>{day}</date>: set <set>rain={mm}</set>" },
  });
  addWords("fr", [{ owner: "toy", messages: { dry: "{mm} mm le <date>{day}</date> : réglez <set>rain=1.5</set>" } }]);
  const said = (day) => plain(words.notice(saidBy("grass", notice("dry", { mm: 4.5, day }))));
  expect(said("2001-08-01")).toBe("grass : 4,5 mm le 1er août 2001 : réglez rain=1.5");
  expect(said("08-02")).toContain("le 2 août :");
});

test("what the catalogues lack stays English, as a whole", () => {
  for (const notice of [
    { code: "component-warning", message: "grass: my own words, at 1.5 m" },
    { code: "birds", entry: "crop/birds", message: "crop: birds ate it all" },
    { code: "constructor", entry: "crop/constructor", message: "toString" },
  ])
    expect(words.notice(notice)).toBe(notice.message);
  expect(words.label({ label: "My own column, shea", part: "shea" })).toBe("My own column, shea");
});

test("numbers, units and labels are French, and a file's name is left alone", () => {
  expect([1234.5, 0.012345].map(words.number).map(plain)).toEqual(["1 235", "0,0123"]);
  expect(words.labelWithUnit({ label: "Grain, in the open", part: "in the open", unit: "kg/TLU/d" })).toBe(
    "Grain, hors couvert (kg/UBT/j)",
  );
  expect(words.text("passed over, as not daily weather: rain 1.5.csv")).toContain("rain 1.5.csv");
});

test("a saved chart has titles on its axes, a line on its run, and numbers in its language", () => {
  const chart = lineChart({ title: "Grain", lines: [{ label: "", x: [0, 1], y: [0, 0.5] }] }, words);
  const svg = chartToSvg(savedChart({ ...chart, axes: { x: "Année", y: "Grain (kg/ha)" } }, "Parkland, Niamey"));
  for (const text of ["Année", "Grain (kg/ha)", "Parkland, Niamey", "0,5"]) expect(svg).toContain(`>${text}<`);
});

test("a heading is translated with its unit", () => {
  expect(words.phrase("Grazed or cut (kg/ha)")).toBe("Pâturé ou fauché (kg/ha)");
  expect(words.phrase("My own rate (kg/ha)")).toBe("My own rate (kg/ha)");
});

test.each([
  ["tree.density", "Arbres, densité"],
  ["tree.shea.density", "Arbres, karité, densité"],
  ["site.yearStart", "Début de l’année"],
])("the setting %s is labelled by the names of its parts", (path, label) => {
  expect(plain(pathLabel(path, { model: "recafs" }, words))).toBe(label);
});
