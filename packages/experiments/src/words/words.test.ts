import { checkWords } from "@parkland/coupler";
import { expect, test } from "vitest";
import { LAND_LABELS } from "../sweep/land-equivalent.ts";
import { en } from "./en.ts";
import { fr } from "./fr.ts";

test("the French is complete", () => {
  expect(checkWords(en, fr, { texts: ["Case", ...Object.values(LAND_LABELS)] })).toEqual([]);
});
