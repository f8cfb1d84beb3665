import { readWeather } from "@parkland/formats";
import { startRun } from "@parkland/models";
import { expect, test } from "vitest";
import { language } from "../words/index.ts";
import { explain, forThePage, withVariablesInWords } from "./explain.ts";
import { remediesIn, siteRemedyIn } from "./remedies.ts";

const refusalOf = (text) =>
  readWeather([{ name: "a.csv", bytes: new TextEncoder().encode(text) }]).catch(({ message }) => message);

test("the stations of a file are offered by name", async () => {
  const message = await refusalOf(
    "station,date,rain\nNiamey Aero,2001-01-01,0\nZinder,2001-01-01,1\nZinder,2001-01-02,1\n",
  );
  expect(remediesIn(message)).toEqual([
    ["weather.station", "Niamey Aero"],
    ["weather.station", "Zinder"],
  ]);
  expect(forThePage(message)).not.toContain("--set");
});

test("both orders of day and month are offered", async () => {
  const message = await refusalOf("date,rain\n01/02/2001,0\n");
  expect(
    remediesIn(message)
      .map(([, order]) => order)
      .sort(),
  ).toEqual(["dmy", "mdy"]);
});

test("a value keeps its own points, and a placeholder is not offered", () => {
  expect(remediesIn("If so, set weather.units.rain=0.1mm. Or set weather.columns.rain=HEADING.")).toEqual([
    ["weather.units.rain", "0.1mm"],
  ]);
});

test.each([
  ["", undefined],
  ["Latitude: 13.8 Longitude: 9.1\n", "zinder"],
])("a rain gauge is offered a site (%#)", async (title, nearest) => {
  const bytes = new TextEncoder().encode(`${title}date,rain\n2001-01-01,0\n2001-01-02,1\n`);
  const message = await readWeather([{ name: "a.csv", bytes }])
    .then((weather) => startRun({ model: "recafs", weather: "records" }, { weather }))
    .catch((error) => error.message);
  expect(siteRemedyIn(message)).toEqual({ nearest });
  expect(remediesIn(message)).toEqual([]);
  expect(forThePage(message)).not.toMatch(/--site|parkland list/);
});

function problemIn(scenario, resources = {}) {
  try {
    startRun(scenario, resources);
  } catch ({ message, path }) {
    return { message, path };
  }
}

test.each([
  [{ tree: { density: -4 } }, "Tree › Density", "Arbres › Densité"],
  [{ site: { soil: [{ bottom: 0.2, sand: 80, clay: 30 }] } }, "Soil 1 › Clay", "Sol 1 › Argile"],
  [{ site: { depthToRock: 80 } }, "Depth to rock", "Profondeur de la roche"],
  [{ weather: { climate: { like: "segou", rainDays: 0 } } }, "Rain days", "Jours de pluie"],
  [
    { management: { use: "events", events: [{ kind: "burning", date: "13-40" }] } },
    "Management 1 › Date",
    "Conduite 1 › Date",
  ],
])("a refused value is explained by its field, in both languages (%#)", (changes, english, french) => {
  const problem = problemIn({ model: "recafs", ...changes });
  const [inEnglish, inFrench] = ["en", "fr", "en"].map((one) => {
    language.value = one;
    return explain(problem);
  });
  expect(inEnglish).toEqual({ text: expect.stringContaining(english) });
  expect(inFrench).toEqual({ text: expect.stringContaining(french) });
});

test.each([
  [{ crop: "annual-crop" }, [["grass", "none"]]],
  [{ weather: "records" }, []],
  [{ weather: { climate: "site" } }, []],
  [{ weather: { climate: "dori" } }, []],
  [{ site: { place: "atlantis" } }, []],
])("advice for a terminal becomes a button, or is left out (%#)", (changes, remedies) => {
  const problem = problemIn({ model: "recafs", ...changes });
  expect(problem.message).toMatch(/ --[a-z]|parkland list/);
  expect(explain(problem).text).not.toMatch(/--|parkland list/);
  expect(remediesIn(problem.message)).toEqual(remedies);
});

test("records too short for a spin-up are offered a site, or a run without one", async () => {
  const text =
    "Latitude: 13.8\ndate,rain,tmin,tmax,radiation,vapourPressure,wind\n2001-01-01,0,20,34,21,1.2,2\n2001-01-02,1,21,33,20,1.3,2\n";
  const weather = await readWeather([{ name: "a.csv", bytes: new TextEncoder().encode(text) }]);
  const { message } = problemIn({ model: "recafs", weather: "records", spinUp: 5 }, { weather });
  expect(siteRemedyIn(message)).toBeDefined();
  expect(remediesIn(message)).toEqual([["spinUp.years", "0"]]);
  expect(forThePage(message)).toContain("name a built-in site of like climate, or set it to 0.");
});

test("a file is not taken for a field", () => {
  expect(forThePage("weather.csv has no rain. See tree.density.")).toBe(
    "weather.csv has no rain. See “Tree › Density”.",
  );
});

test("a notice names every weather variable in words, and leaves a file's name alone", () => {
  language.value = "en";
  expect(withVariablesInWords("tmin.csv has no tmin, tmax, radiation, vapourPressure, wind")).toBe(
    "tmin.csv has no minimum temperature, maximum temperature, radiation, vapour pressure, wind",
  );
});
