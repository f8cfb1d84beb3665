import { findingsIn, wordsIn } from "@parkland/charts";
import { lastValueFrom } from "rxjs";
import { expect, test } from "vitest";
import { resultText, runSensitivity, runSweep } from "./index.ts";
import { chooseFactors } from "./sensitivity/choose-factors.ts";

/** Ten years of each column around a level, in place of a run. A level of undefined has no values. */
function standIn(levelOf) {
  const fields = ["runoff", "liveweightGain", "gainPerHectare", "grazingDays"];
  const outcome = (level) => {
    if (level === undefined) return { means: { rain: 1 } };
    const rows = Array.from({ length: 10 }, (_, year) => [365, ...fields.map(() => level + year)]);
    const means = Object.fromEntries(fields.map((field) => [field, level + 4.5]));
    const notices =
      level < 0
        ? [
            {
              level: "caution",
              code: "no-land-ratio",
              message: "3 cases have no land equivalent ratio: trees or grass are absent, or do not grow even alone.",
            },
          ]
        : [];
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
  expect(wordsIn("fr").notice(notice)).toMatch(/^dans 1 cas sur 3, comme le cas 3 \(densité d’arbres 20\)\s: 3 cas /);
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
  expect([...words.missing], "Add to packages/charts/src/words/fr/finding*.ts").toEqual([]);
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
