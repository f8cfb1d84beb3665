// Importing this file loads the French. An app that may not need it calls `loadWords` of experiments.
import { addWords } from "@parkland/coupler";
import { fr as formats } from "@parkland/formats/words/fr";
import { allFrench } from "@parkland/models/words/all-fr";
import { fr } from "./fr.ts";
import { type Language, type Words, wordsKnown } from "./words.ts";

/** What to hand to the builders of charts, tables and reports. The French is model-made. */
export function wordsIn(language: Language): Words {
  if (language === "fr") addWords("fr", [...allFrench, formats, fr]);
  return wordsKnown(language);
}
