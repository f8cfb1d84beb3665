// What an answer takes for granted, and what it leaves out. It belongs beside the answer, wherever that goes.
import { translator, type Words, wordsIn } from "@parkland/charts";
import { entriesOf, type Notice, type Scenario, valuesOf } from "@parkland/models";
import { eventsOf } from "./designs.ts";
import { en } from "./en.ts";
import { fr } from "./fr.ts";

/** With this share of it gathered, a tree is kept for its fruit. */
const KEPT_FOR_FRUIT = 0.5;

/** Whether a notice says that the trees' benefit hangs on the phosphorus from their tap roots. */
export const doubtsTreeGain = ({ code }: Notice): boolean => code === "gain-rests-on-groundwater-phosphorus";

/**
 * The assumptions about the trees that decide a field's harvest, as sentences.
 * @param scenario With every default written out.
 */
export function assumptionsOf(scenario: Scenario, words: Words = wordsIn("en")): string[] {
  if (scenario.fields) return [];
  const say = translator({ en, fr }, words.language);
  const isCoppiced = eventsOf(scenario).some(({ kind, share }) => kind === "pruning" && share === 1);
  const hasCrop = entriesOf(scenario, "crop").length > 0;
  const stands = entriesOf(scenario, "tree").filter(({ use }) => use === "parkland-tree");
  const sentences = stands.map(valuesOf).flatMap((stand) => {
    const [depth, roots] = [Number(stand.waterTableDepth), Number(stand.tapRootDepth)];
    const species = String(stand.species);
    return [
      ...(roots > 0 ? [say(roots > depth ? "assumes.groundwater" : "assumes.noGroundwater", { depth, roots })] : []),
      ...(Number(stand.fruitGathered) >= KEPT_FOR_FRUIT ? [say("assumes.fruit", { species })] : []),
      ...(hasCrop ? [say(isCoppiced ? "assumes.coppiced" : "assumes.uncut", { species })] : []),
    ];
  });
  return [...new Set(sentences)].filter(Boolean);
}
