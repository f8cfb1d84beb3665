import { fr as coupler } from "@parkland/coupler/words/fr";
import { fr as crop } from "@parkland/crop/words/fr";
import { fr as grass } from "@parkland/grass/words/fr";
import { fr as livestock } from "@parkland/livestock/words/fr";
import { fr as management } from "@parkland/management/words/fr";
import { fr as processes } from "@parkland/processes/words/fr";
import { fr as quantities } from "@parkland/quantities/words/fr";
import { fr as radiation } from "@parkland/radiation/words/fr";
import { fr as soilNutrients } from "@parkland/soil-nutrients/words/fr";
import { fr as soilWater } from "@parkland/soil-water/words/fr";
import { fr as tree } from "@parkland/tree/words/fr";
import { fr as weather } from "@parkland/weather/words/fr";
import { fr } from "./fr.ts";

/** The French of this package and of all below it. */
export const allFrench = [
  coupler,
  processes,
  quantities,
  weather,
  radiation,
  soilWater,
  soilNutrients,
  tree,
  grass,
  crop,
  livestock,
  management,
  fr,
];
