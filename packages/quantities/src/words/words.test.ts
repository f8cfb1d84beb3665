import { checkWords, inWords } from "@parkland/coupler";
import { expect, test } from "vitest";
import * as q from "../index.ts";
import { en } from "./en.ts";
import { fr } from "./fr.ts";

const flows = Object.values({ ...q, ...q.fodder }).filter((one) => one.flow);

test("the French is complete", () => {
  expect(
    checkWords(en, fr, {
      quantities: Object.values(q).filter((one) => one.shape),
      texts: flows.map(({ name }) => inWords(name.replace(/DryMatter$/, ""))),
      names: [...q.SLOTS, ...q.soils.map(({ id }) => id)],
    }),
  ).toEqual([]);
});
