import { checkWords } from "@parkland/coupler";
import { expect, test } from "vitest";
import * as q from "../index.ts";
import { en } from "./en.ts";
import { fr } from "./fr.ts";

test("the French is complete", () => {
  expect(
    checkWords(en, fr, {
      quantities: Object.values(q).filter((one) => one.shape),
      names: [...q.SLOTS, ...q.soils.map(({ id }) => id)],
    }),
  ).toEqual([]);
});
