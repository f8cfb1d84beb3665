import { findingsIn, wordsIn } from "@parkland/charts";
import { InputError, saidBy, wordsOf } from "@parkland/coupler";
import { lastValueFrom } from "rxjs";
import { expect, test } from "vitest";
import { failure, resultText, runSensitivity, runSweep } from "./index.ts";
import { chooseFactors } from "./sensitivity/choose-factors.ts";
import { notice, say } from "./words/en.ts";

/** Ten years of each column around a level, in place of a run. A level of undefined has no values. */
function standIn(levelOf) {
  const fields = ["runoff", "liveweightGain", "gainPerHectare", "grazingDays"];
  const outcome = (level) => {
    if (level === undefined) return { means: { rain: 1 } };
    const rows = Array.from({ length: 10 }, (_, year) => [365, ...fields.map(() => level + year)]);
    const means = Object.fromEntries(fields.map((field) => [field, level + 4.5]));
    const notices = level < 0 ? [notice("no-land-ratio", { cases: 3 })] : [];
    return { means, notices, yearsAveraged: 10, yearly: { fields: ["days", ...fields], rows } };
  };
  return { runner: { capacity: 1, run: async ({ ids }) => ids.map((id) => outcome(levelOf(id))) } };
}

const results = async (events) => ((await lastValueFrom(events)) as { results }).results;
const sweep = (model, vary, levels) =>
  results(
    runSweep(
      { model, years: 10 },
      { vary, fields: ["runoff"] },
      standIn((id) => levels[id]),
    ),
  );
const ofDensities = (...levels) => sweep("recafs", { "tree.density": [5, 10, 20] }, levels);

test("a sweep's text gives means throughout, and says how far to trust them", async () => {
  expect(resultText(await ofDensities(10, 20, 30))).toMatch(
    /^Yearly means.*14\.5.*the mean goes from 14\.5 to 34\.5 mm a year.*a model's results/s,
  );
});

test("a result that some cases lack is not said to be the same throughout", async () => {
  const first = async (...levels) => (await ofDensities(...levels)).answer[0];
  expect(await first(10, 10, 10)).toBe("Runoff: the mean is 14.5 mm a year throughout.");
  expect(await first(undefined, 10, 10)).toBe("Runoff: the mean is 14.5 mm a year wherever it has a value.");
  expect(await first(undefined, 10)).toBe(
    "Runoff: the mean is 14.5 mm a year at tree density 10 per ha, and has no value elsewhere.",
  );
});

test("a notice of some cases names their values, in French too", async () => {
  const [notice] = (await ofDensities(10, 20, -30)).notices;
  expect(notice.message).toMatch(/^in 1 of 3 cases, as in case 3 \(tree density 20\): /);
  expect(wordsIn("fr").notice(notice)).toMatch(/^dans 1 cas sur 3, comme le cas 3 \(arbres, densité = 20\)\s: 3 cas /);
});

/** A sweep of three seeds whose outcomes have been through JSON, as in a journal or a queue. */
function ofOutcomes(...outcomes) {
  const run = async ({ ids }) =>
    JSON.parse(JSON.stringify(ids.map((id) => ({ means: { rain: id }, ...outcomes[id] }))));
  return results(
    runSweep({ model: "sahel", years: 1 }, { vary: { seed: [1, 2, 3] } }, { runner: { capacity: 1, run } }),
  );
}

test("notices of cases are told apart by their speaker and their words, not their numbers, and keep their remedies", async () => {
  const toy = wordsOf({
    owner: "toy",
    cautions: { gap: "{variable} lacks {days, plural, one {a day} other {# days}}" },
  });
  const gap = (speaker, variable, days) =>
    saidBy(speaker, toy.notice("gap", { variable, days }, { "weather.fillGaps": true }));
  const { notices } = await ofOutcomes(
    { notices: [gap("weather", "rain", 1), gap("weather", "wind", 2)] },
    { notices: [gap("weather", "rain", 20), gap("site", "rain", 3)] },
  );
  expect(notices.map(({ message }) => message)).toEqual([
    "in 2 of 3 cases, as in case 1 (seed 1): weather: rain lacks a day",
    "in 1 of 3 cases, as in case 1 (seed 1): weather: wind lacks 2 days",
    "in 1 of 3 cases, as in case 2 (seed 2): site: rain lacks 3 days",
  ]);
  expect(notices[0]).toMatchObject({ entry: "toy/gap", remedies: [{ "weather.fillGaps": true }] });
});

test("why a case failed can be said in French, and keeps its remedy", async () => {
  const failed = failure(new InputError(say("no-years-left", { skipped: 5, years: 1 }, { years: 6 })));
  const [some] = (await ofOutcomes({}, failed)).notices;
  const all = await ofOutcomes(failed, failed, failed).catch((error) => error);
  expect(wordsIn("fr").say(some)).toMatch(/^1 cas sur 3 a échoué.* le cas 2\s: En écartant 5 ans/);
  expect(wordsIn("fr").say(all)).toMatch(/^Tous les cas ont échoué.*En écartant 5 ans/);
  expect([some.remedies, all.remedies]).toEqual([[{ years: 6 }], [{ years: 6 }]]);
});

test("French findings have French figures and labels, and keep what a program has added", async () => {
  const found = await sweep("recafs", { "tree.density": [2.5, 10] }, [10, 3000]);
  const french = findingsIn({ ...found, title: "Mine", answer: ["My own.", ...found.answer] }, wordsIn("fr"));
  expect([french.title, french.answer[0]]).toEqual(["Mine", "My own."]);
  expect(french.answer[1]).toMatch(/passe de 14,5 à 3\s005 mm par an .* va de 2,5 à 10 par ha/);
  expect(french.overview[0].headings[0]).toBe("Arbres, densité (par ha)");
  expect(french.overview[0].rows[0]).toEqual(["2,5", "14,5"]);
});

test("French findings name their model in French", async () => {
  const found = await sweep("cropland", { seed: [1, 2] }, [10, 20]);
  expect(findingsIn(found, wordsIn("fr")).about).toMatch(/^champ cultivé, du /);
});

test("a page can have findings without the advice that is for a terminal", async () => {
  const found = await ofDensities(10, 20, 30);
  expect(found.reading.at(-1)).toMatch(/your site with parkland compare\.$/);
  expect(findingsIn(found, wordsIn("en"), { cli: () => "" }).reading.at(-1)).toMatch(/your site\.$/);
});

test("the sentences, tables and charts of sweeps and sensitivity analyses have their French", async () => {
  const vary = ["tree.density", "weather.rainFactor"];
  const all = await Promise.all([
    ...[
      [10, 20, 30],
      [10, 30, 20],
      [10, 10, 10],
      [undefined, 10, 10],
      [undefined, 10],
    ].map((levels) => ofDensities(...levels)),
    sweep("rangeland", { "herd.stockingRate": [0.1, 0.2] }, [10, -30]),
    sweep("cropland", { "tree.species": ["shea", "nere"], seed: [1, 2] }, [1, 2, 5, 6]),
    ...(["morris", "sobol", "monte-carlo"] as const).map((method) =>
      results(
        runSensitivity(
          { model: "recafs" },
          { vary, method, fields: ["runoff"] },
          standIn((id) => id % 7),
        ),
      ),
    ),
  ]);
  const words = wordsIn("fr");
  words.missing.clear();
  for (const found of all) expect(findingsIn(found, words).answer).not.toEqual(found.answer);
  expect([...words.missing], "Add to words/fr-findings.ts").toEqual([]);
});

test("a provenance or a pattern chooses only parameters that act under the chosen options", () => {
  const paths = (choice, grass = {}) =>
    chooseFactors(choice, { scenario: { model: "recafs", grass }, resources: {} }).factors.map(({ path }) => path);
  for (const choice of [{ provenance: ["estimated"] }, { vary: ["grass.*"] }]) {
    const [without, withStraw] = [paths(choice), paths(choice, { standingStraw: true })];
    const added = withStraw.filter((path) => !without.includes(path));
    expect(added.length).toBeGreaterThan(0);
    expect(paths({ vary: added })).toEqual(added);
  }
});
