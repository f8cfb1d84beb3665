import { type Language, type Words, wordsKnown } from "@parkland/charts";
import { addWords } from "@parkland/coupler";

/** The words of every package in a language, which is loaded only now. */
export async function loadWords(language: Language): Promise<Words> {
  if (language === "fr") addWords("fr", (await import("./all-fr.ts")).allFrench);
  return wordsKnown(language);
}
