import { checkWords } from "@parkland/coupler";
import { expect, test } from "vitest";
import { en } from "./en.ts";
import { fr } from "./fr.ts";

test("the French is complete", () => {
  expect(checkWords(en, fr)).toEqual([]);
});
