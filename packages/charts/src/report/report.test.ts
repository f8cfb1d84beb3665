import { saidBy, wordsOf } from "@parkland/coupler";
import { models } from "@parkland/models";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { answerOf, budgetCharts, chartToSvg, reportHtml, wordsIn } from "../index.ts";
import { record } from "../run/results.fixture.ts";

async function reportOf(scenario, scenarioText = "") {
  const { results } = await record(scenario);
  const text = reportHtml(results, scenarioText, chartToSvg);
  const { document } = parseHTML(text);
  const charts = [...document.querySelectorAll("svg")].map((svg) => svg.getAttribute("aria-label").split(". ")[0]);
  return { results, text, document, charts };
}

test.each(models.map(({ id }) => id))(
  "the report of %s draws without gaps in its numbers, and needs no other file",
  async (model) => {
    const { results, text, charts } = await reportOf({ model, years: 4 });
    expect(charts).toEqual(expect.arrayContaining(["Leaf area", "Soil water by depth", "Water budget"]));
    expect(text).not.toMatch(/NaN|undefined|Infinity|⚠/);
    expect(text).not.toMatch(/<script|<link|\ssrc=|href="[^#]/);
    expect(text).toContain("drawn as 10-day means");
    const french = wordsIn("fr");
    french.missing.clear();
    expect(reportHtml(results, "", () => "", french)).toContain('<html lang="fr">');
    expect([...french.missing], "Add these to src/words of the package that gives them").toEqual([]);
  },
);

test("a run of one day has a report", async () => {
  const { text, charts } = await reportOf({ model: "recafs", from: "2001-08-01", to: "2001-08-01" });
  expect(charts).toContain("Soil water by depth");
  expect(text).toContain("only part of 2001");
  expect(text).not.toMatch(/NaN|undefined|Infinity/);
});

test("the scenario is there, and the user's words stay text", async () => {
  const name = "</title><i>R&D</i>";
  const { document } = await reportOf({ model: "recafs", years: 1, name }, `name: ${name}`);
  expect(document.querySelector("i")).toBeNull();
  expect(document.querySelector("h1").textContent).toBe(name);
  expect(document.querySelector("pre").textContent).toBe(`name: ${name}`);
});

test("serious notices come first, cautions after the figures, and notes are folded", async () => {
  const { results } = await record({ model: "sahel", from: "2001-08-01", to: "2001-08-01" });
  const notices = ["note", "caution", "serious"].map((level) => ({ level, code: level, message: `<i>${level}` }));
  const { document } = parseHTML(reportHtml({ ...results, summary: { ...results.summary, notices } }, "", () => ""));
  const places = ["main > .serious:first-child", ".answer + .warnings[open]", "#notes:not([open])"];
  expect(places.map((place) => document.querySelector(`${place} li`).textContent)).toEqual([
    "<i>serious",
    "<i>caution",
    "<i>note",
  ]);
});

async function pageWith(...notices) {
  const { results } = await record({ model: "sahel", from: "2001-08-01", to: "2001-08-01" });
  return parseHTML(reportHtml({ ...results, summary: { ...results.summary, notices } }, "", () => "")).document;
}

test("a notice's tags give labels and mark what is to be typed, and the user's text stays text", async () => {
  const low = "<name>tmin</name> lowers <column>grainYield.crown</column> in {file}. Set <set>tree.{name}=5</set>";
  const { notice } = wordsOf({ owner: "toy", cautions: { low } });
  const document = await pageWith(saidBy("tree", notice("low", { file: "<b>rootDepth</b>", name: "<i>" })));
  expect(document.querySelector(".warnings li").innerHTML).toBe(
    "Trees: minimum temperature lowers “Grain, crown” in &lt;b&gt;rootDepth&lt;/b&gt;. Set <code>tree.&lt;i&gt;=5</code>",
  );
});

test("a notice's topic gives its heading, or its place beside the answer", async () => {
  const about = (topic, level = "serious") => ({ level, code: "mine", message: topic, values: { topic } });
  const document = await pageWith(about("starvation"), about("plants-fail"), about("proviso", "caution"));
  const headings = [...document.querySelectorAll(".serious h2")].map(({ textContent }) => textContent);
  expect(headings).toEqual(["Serious: animals starve", "Serious: plants fail"]);
  expect(document.querySelector(".answer .provisos").textContent).toBe("proviso");
});

test("a report follows the year's start, and shows no name from the code", async () => {
  const { text, document } = await reportOf({ model: "recafs", years: 4, site: { yearStart: "03-01" } });
  expect(text).toContain("The seasons of 2004–2005");
  expect(text).toContain("Each year runs from 1 Mar");
  expect(text).not.toContain("only part of");
  const words = [...document.querySelectorAll("svg text, .numbers th, dt")].map(({ textContent }) => textContent);
  expect(words).toContain("Peak grass (kg/ha)");
  expect(words.filter((word) => /\b[a-z]+[A-Z]|[a-z]\.[a-z]/.test(word))).toEqual([]);
});

test("a report leads with the answer, draws the ground around a tree, and folds the rest", async () => {
  const { results, document } = await reportOf({ model: "recafs", years: 3, radiation: "crown-rays" });
  const peaks = results.summary.years.map((year) => year.grassPeakShoot);
  const [mean, best] = [(peaks[0] + peaks[1] + peaks[2]) / 3, Math.max(...peaks)].map(wordsIn("en").number);
  expect(document.querySelector(".answer p").textContent).toMatch(
    new RegExp(`peaks at ${mean} kg/ha.* ${best} in the best`),
  );
  const open = [...document.querySelectorAll("main > div .desk svg")].map(
    (svg) => svg.getAttribute("aria-label").split(".")[0],
  );
  expect(open).toEqual(["Peak grass", "From the stem to open ground", "Light on the ground"]);
  expect(document.querySelector(".section[open]")).toBeNull();
  // The rings are the model's patches: together they fill the land of one tree.
  const [{ rings, ground }] = results.trees;
  expect(Math.PI * rings[2].reach ** 2).toBeCloseTo(10_000 / results.start.scenario.tree.density, 6);
  expect(ground.crownRadius).toBeCloseTo(rings[0].reach, 6);
  expect(rings[0].light).toBeLessThan(rings[2].light);
});

test("a patch without area is explained, and has no column", async () => {
  const { document } = await reportOf({ model: "recafs", years: 1, tree: { density: 100 } });
  expect(document.querySelector("#table thead").textContent).not.toContain("in the open");
  expect(document.querySelector("#table").textContent).toContain("Nothing is given in the open");
});

test("linked fields have an answer each", async () => {
  const fields = { near: { model: "sahel", area: 1 }, far: { model: "wndynam", area: 9 } };
  const { results } = await record({ model: "sahel", years: 1, fields });
  const peak = wordsIn("en").number(results.summary.fields.near.years[0].grassPeakShoot);
  expect(answerOf(results).split("\n")).toContain(
    `near: The grass peaks at ${peak} kg/ha in the one whole year of the run.`,
  );
});

test("water from a tap root is a gain of the budget, and transpiration one loss", async () => {
  const { results } = await record({ model: "recafs", years: 1, tree: { species: "faidherbia" } });
  const { legend } = budgetCharts(results).find(({ title }) => title === "Water budget");
  expect(
    legend.filter(({ label }) => /transpiration|groundwater/i.test(label)).map(({ label, mark }) => [label, mark]),
  ).toEqual([
    ["Groundwater drawn by trees", "dot"],
    ["Transpiration", "square"],
  ]);
});
