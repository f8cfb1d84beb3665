// A program that imports this package has all the French, for `wordsIn` and `resultFiles`.
// A bundler leaves this file out, as the package declares no side effects. An app calls `loadWords`.
import { addWords } from "@parkland/coupler";
import { allFrench } from "./all-fr.ts";

addWords("fr", allFrench);
