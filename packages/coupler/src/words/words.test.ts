import { expect, test } from "vitest";
import { checkWords } from "../index.ts";
import { en } from "./en.ts";
import { fr } from "./fr.ts";

test("the French is complete", () => {
  expect(checkWords(en, fr)).toEqual([]);
});
