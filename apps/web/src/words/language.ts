import type { Language } from "@parkland/charts";
import { addWords } from "@parkland/coupler";
import { loadWords } from "@parkland/experiments";
import { effect, signal } from "@preact/signals";
import { en } from "./en.ts";

/** Each under its own name. */
export const LANGUAGES: Readonly<Record<Language, string>> = { en: "English", fr: "Français" };

const STORED_AS = "parkland-language";

/** Set it with `speak`. */
export const language = signal<Language>("en");

/** The workbench's own words. The French is in the page, but is not evaluated until it is wanted. */
export const catalogues = { en, fr: en };

export async function speak(wanted: Language): Promise<void> {
  if (wanted === "fr") {
    const [{ fr, frMessages }] = await Promise.all([import("./fr.ts"), loadWords(wanted)]);
    catalogues.fr = fr;
    addWords(wanted, [frMessages]);
  }
  language.value = wanted;
}

/** A browser may forbid storage, above all to a page opened from a disk. The choice then lasts as long as the page. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function chooseLanguage(chosen: Language): Promise<void> {
  withStorage((storage) => storage.setItem(STORED_AS, chosen));
  return speak(chosen);
}

/** Starts in the language chosen last time, or else in the first of the browser's that there is a catalogue for. */
export async function followBrowserLanguage(): Promise<void> {
  const wanted = [withStorage((storage) => storage.getItem(STORED_AS)), ...navigator.languages];
  await speak((wanted.map((tag) => tag?.slice(0, 2)).find((code) => code && code in LANGUAGES) ?? "en") as Language);
  effect(() => {
    document.documentElement.lang = language.value;
  });
}
