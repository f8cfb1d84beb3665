import { readFileSync } from "node:fs";
import { translator, wordsIn } from "@parkland/charts";
import { describeQuestion, loadWords } from "@parkland/experiments";
import { simulate } from "@parkland/models";
import { expect, test } from "vitest";
import { scenarioIn } from "../src/state/link.ts";
import { en } from "../src/words/en.ts";
import { fr } from "../src/words/fr.ts";
import { settled } from "./browser.js";
import { button, drop, isSound, open, page, saved, textOf, type } from "./page.ts";

const QUICK = { model: "cropland", years: 2, spinUp: 0 };
const [english, french] = ["en", "fr"].map((language) => translator({ en, fr }, language));

const option = (name) => page.locator(".option", { hasText: name }).first().click();
const scenarioOnPage = () => expect.poll(() => scenarioIn(new URL(page.url()).hash));

export function shortPath() {
  test("three clicks on a phone lead to a sentence and a chart, and Back retraces them", async () => {
    await open("", { width: 375, locale: "fr-SN" });
    await textOf("h1").toBe(french("where.title"));
    await textOf("footer").toContain("modèle de langage");
    await isSound();
    await page.locator("[data-site=dodoma]").click();
    await textOf(".trail").toContain("Dodoma");
    await option("Argile rouge");
    await isSound();
    await option("Pâturage annuel sahélien");
    await settled(page);
    await page.locator(".chart svg").first().waitFor();
    await textOf(".lead").toMatch(/herbe.*\d.*kg\/ha/);
    await scenarioOnPage().toEqual({ model: "sahel", site: { place: "dodoma", soil: "red-clay" } });
    await isSound();
    await button("English").click();
    await textOf(".lead").toMatch(/grass.*\d.*kg\/ha/);
    expect(await page.locator("html").getAttribute("lang")).toBe("en");
    await page.goBack();
    await textOf("h1").toBe(english("use.title"));
    await button("Expert panel").click();
    await page.getByRole("tablist").waitFor();
  });

  test("the keyboard skips the header, chooses a site and reads the help; the desert has no site; a soil is dropped", async () => {
    await open(QUICK, { screen: "where" });
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe("main");
    await page.getByRole("img", { name: english("where.map") }).click({ position: { x: 330, y: 80 } });
    await textOf("[role=alert]").toContain("No built-in site shares the climate there");
    await page.getByRole("link", { name: "Help" }).press("Enter");
    await textOf("dialog").toContain("Natural Earth");
    await isSound();
    await page.keyboard.press("Escape");
    await page.getByRole("combobox", { name: "Site" }).press("ArrowDown");
    await button("Continue").press("Enter");
    await textOf(".trail").toContain("Parakou");
    await textOf(".options").toContain("Sudan-zone loam");
    await drop("sol.csv", "profondeur (cm);sable;argile\n20;85;6\n100;80;10");
    await textOf(".trail").toContain("Your own soil");
  });

  test("typed normals and a typed soil reach the run, and their faults name the field", async () => {
    await open(QUICK, { width: 375, locale: "fr", screen: "where" });
    await button(french("normals.type")).click();
    await type("Pluie (mm), août", "-5");
    await textOf(".normals .error").toContain("de 0 à 5000");
    await type("Pluie (mm), août", "300,5");
    await settled(page);
    await isSound();
    await button(french("where.continue")).click();
    await button(french("soil.type")).click();
    const topsoil = page.getByRole("group", { name: french("soil.topsoil") });
    await topsoil.getByLabel("Sable").fill("85");
    await topsoil.getByLabel("Argile").fill("25");
    await type("Carbone organique", "0,3", topsoil);
    await textOf("form .error").toMatch(/dépassent.*100/);
    await isSound();
    await type("Argile", "6", topsoil);
    await option("Champ cultivé");
    await textOf(".lead").toContain("houppier");
    await page.getByText(french("answer.more")).click();
    await page.getByText(wordsIn("fr").t("From the stem to open ground")).first().waitFor();
    await page.getByLabel(french("answer.noTrees")).check();
    await textOf(".lead").not.toContain("houppier");
    await scenarioOnPage().toMatchObject({
      site: {
        soil: [{ sand: 85, clay: 6, organicCarbon: 0.3 }, { sand: 85, clay: 6, organicCarbon: 0.18 }, { bottom: 2 }],
      },
      weather: { climate: { rain: expect.arrayContaining([300.5]) } },
    });
  });

  test("a rain gauge alone is enough: the remedy is a button", async () => {
    const days = Array.from({ length: 730 }, (_, i) => new Date(Date.UTC(1981, 0, 1 + i)).toISOString().slice(0, 10));
    const rows = days.map((date, i) => `${date};${i % 365 > 160 && i % 365 < 270 && i % 4 === 0 ? "18,5" : 0}`);
    await open(QUICK, { width: 375, locale: "fr", screen: "where" });
    await drop("pluie.csv", ["Latitude: 13.8 Longitude: 9.1", "date;pluie", ...rows].join("\n"));
    await textOf("[role=alert]").toContain("Il manque dans pluie.csv");
    await isSound();
    await button("Utiliser le climat de Zinder").click();
    await settled(page);
    await button(french("where.continue")).click();
    await textOf(".trail").toContain("pluie.csv");
  });

  test("the French is in the page once, and is evaluated only when it is chosen", async () => {
    await open(QUICK, { screen: "answer", isCovered: true });
    await textOf(".lead").toContain("kg/ha");
    const [{ source, functions }] = (await page.coverage.stopJSCoverage()).filter(({ url }) => url.startsWith("http"));
    const idle = functions.flatMap(({ ranges }) => ranges).filter(({ count }) => count === 0);
    // The workbench's own, and some of the packages'. A second copy would be the worker's.
    for (const text of [fr["where.title"], "Pâturage annuel sahélien", "Lumière sous les arbres"]) {
      const at = source.indexOf(`"${text}"`);
      expect(source.split(`"${text}`), text).toHaveLength(2);
      expect(
        idle.some(({ startOffset, endOffset }) => startOffset < at && at < endOffset),
        text,
      ).toBe(true);
    }
    await button("Français").click();
    await textOf(".lead").toContain("houppier");
  });

  test.each([
    [
      "en",
      1300,
      english,
      {
        trees: /without trees/,
        inputs: /of manure.*of NPK/,
        climate: /20% less rain/,
        animals: /livestock units per ha/,
      },
    ],
    [
      "fr",
      375,
      french,
      { trees: /sans arbres/, inputs: /de fumier.*de NPK/, climate: /de pluie en moins/, animals: /UBT par ha/ },
    ],
  ])("the four questions get a sentence and a curve (%s, %i px)", async (locale, width, t, sentences) => {
    await open({ ...QUICK, years: 1 }, { width, locale, screen: "answer" });
    for (const [question, sentence] of Object.entries(sentences)) {
      await option(describeQuestion(question, await loadWords(locale.slice(0, 2))).title);
      if (question === "animals") await button(t("question.switch", { use: t("use.rangeland").toLowerCase() })).click();
      await textOf(".reply .lead").toMatch(sentence);
      await page.locator(".reply .chart svg").first().waitFor();
    }
    await page.getByText(t("question.numbers"), { exact: true }).click();
    await isSound();
    expect(readFileSync(await saved(() => button(t("download.answer")).click()), "utf8")).toMatch(sentences.animals);
  });

  test("a question shows its progress, and cancelling ends its workers", async () => {
    await open({ model: "sahel", years: 200 }, { screen: "answer" });
    await page.evaluate(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 3 }));
    await option("What if it is warmer and drier?");
    await page.locator(".reply .chart svg").first().waitFor();
    await textOf(".reply .working").toMatch(/\d of 12 runs/);
    expect(page.workers()).toHaveLength(2);
    await page.locator(".reply").getByRole("button", { name: "Cancel" }).click();
    await textOf(".reply [role=alert]").toContain("cancelled");
    await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(1);
  });

  test.each([
    ["en", 1300, english, "year,grassPeakShoot"],
    ["fr", 375, french, "année,biomasse"],
  ])(
    "dropped observations are scored, and a fit finds the value that made them (%s)",
    async (locale, width, t, headings) => {
      const truth = { model: "sahel", from: "1991-01-01", to: "1993-12-31", weather: { rainFactor: 0.7 } };
      const rows = simulate(truth).years.map(({ year, grassPeakShoot }) => `${year},${grassPeakShoot.toFixed(1)}`);
      await open({ model: "sahel", years: 2 }, { width, locale, screen: "answer" });
      await drop("plots.csv", [headings, ...rows].join("\n"));
      if (locale === "fr") await page.getByLabel("biomasse", { exact: true }).selectOption("grassPeakShoot");
      await button(t("observed.movePeriod", { from: "1991", to: "1993" })).click();
      await textOf(".verdict").toContain("3 observations");
      await textOf(".observations table").toContain("RMSE");
      await page
        .locator(".observations .chart")
        .getByText(/^Observ/)
        .waitFor();
      await page.getByText(t("fit.title")).click();
      await page.getByLabel(t("fit.parameter")).selectOption("weather.rainFactor");
      await button(t("fit.add")).click();
      await button(t("fit.start")).click();
      await textOf(".fitted").toContain(wordsIn(locale).number(0.7));
      await isSound();
      await button(t("fit.use")).click();
      await scenarioOnPage().toMatchObject({ weather: { rainFactor: expect.closeTo(0.7, 1) } });
    },
  );
}
