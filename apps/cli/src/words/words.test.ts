import { checkWords } from "@parkland/coupler";
import { expect, test } from "vitest";
import { en } from "./en.ts";

test("every message can be filled in", () => {
  const { owner, notes, cautions, untranslated } = en;
  expect(checkWords({ owner, untranslated: { ...notes, ...cautions, ...untranslated } }, { owner })).toEqual([]);
});
