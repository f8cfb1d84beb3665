import { checkWords } from "@parkland/coupler";
import { fr as shared } from "@parkland/quantities/words/fr";
import { expect, test } from "vitest";
import * as exported from "../index.ts";
import { en } from "./en.ts";
import { fr } from "./fr.ts";

test("the French is complete", () => {
  const names = Object.entries(exported.eventKinds).flatMap(([kind, { fields }]) => [kind, ...Object.keys(fields)]);
  const texts = Object.values(exported.eventKinds).map(({ description }) => description);
  expect(
    checkWords(en, fr, {
      components: Object.values(exported).filter((one) => one.slot),
      shared: [shared],
      names,
      texts,
      optionalTexts: Object.values(exported.eventKinds).flatMap(({ fields }) =>
        Object.values(fields).map(({ description }) => description),
      ),
    }),
  ).toEqual([]);
});
