import { translator } from "@parkland/charts";
import { addWords, checkWords } from "@parkland/coupler";
import { models } from "@parkland/models";
import { afterEach, expect, test } from "vitest";
import { readNumber, writeNumber } from "../settings/text.ts";
import { en } from "./en.ts";
import { fr, frMessages } from "./fr.ts";
import { described, nameOf, optionName } from "./index.ts";
import { speak } from "./language.ts";
import { enMessages } from "./messages.ts";

afterEach(() => speak("en"));

const blanksIn = (message) => [
  ...new Set(
    Array.from(message.matchAll(/\{(\w+)(?=, (?:number|plural|select))|(?<!\w )\{(\w+)\}/g), ([, a, b]) => a ?? b),
  ),
];

test("both catalogues have every entry, and each can be filled in with the same values", () => {
  expect(Object.keys(fr).sort()).toEqual(Object.keys(en).sort());
  for (const key of Object.keys(en)) {
    // Formatting throws on a blank that has no value.
    const values = Object.fromEntries(Array.from(en[key].matchAll(/\{(\w+)/g), ([, name]) => [name, 2]));
    for (const one of ["en", "fr"]) expect(translator({ en, fr }, one)(key, values), key).not.toMatch(/[{}]/);
    expect(fr[key], key).not.toContain("'");
    for (const blank of blanksIn(en[key])) expect(fr[key], key).toContain(`{${blank}`);
  }
});

test("the French of the workbench's own messages is complete", () => {
  expect(checkWords(enMessages, frMessages)).toEqual([]);
});

test("names and descriptions come from the catalogues of the packages, a new one among them", async () => {
  addWords("en", [{ owner: "new", names: { neem: "Neem tree" } }]);
  addWords("fr", [{ owner: "new", names: { neem: "Margousier", barkShare: "Part d’écorce" } }]);
  expect([optionName("neem"), nameOf("barkShare")]).toEqual(["Neem tree", "Bark share"]);
  await speak("fr");
  expect([optionName("neem"), nameOf("barkShare")]).toEqual(["Margousier", "Part d’écorce"]);
  expect(models.filter(({ description }) => described(description).lang)).toEqual([]);
});

test("in French a comma is always the decimal mark", async () => {
  await speak("fr");
  expect(writeNumber(1.125)).toBe("1,125");
  expect(readNumber("1,125")).toBe(1.125);
});
