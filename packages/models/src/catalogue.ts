import { InputError, suggestion } from "@parkland/coupler";
import * as crop from "@parkland/crop";
import * as grass from "@parkland/grass";
import * as livestock from "@parkland/livestock";
import * as management from "@parkland/management";
import { type Component, isComponent } from "@parkland/quantities";
import * as radiation from "@parkland/radiation";
import * as soilNutrients from "@parkland/soil-nutrients";
import * as soilWater from "@parkland/soil-water";
import * as tree from "@parkland/tree";
import * as weather from "@parkland/weather";
import type { Model } from "./model.ts";
import * as cropland from "./own/cropland.ts";
import * as rangeland from "./own/rangeland.ts";
import * as brolsma from "./published/brolsma.ts";
import * as dynamite from "./published/dynamite.ts";
import * as recafs from "./published/recafs.ts";
import * as sahel from "./published/sahel.ts";
import * as wndynam from "./published/wndynam.ts";
import { say } from "./words/en.ts";

/** Every component that a science package exports. */
export const components: readonly Component[] = [
  weather,
  radiation,
  soilWater,
  soilNutrients,
  tree,
  grass,
  crop,
  livestock,
  management,
]
  .flatMap((exported): unknown[] => Object.values(exported))
  .filter(isComponent);

export const models: readonly Model[] = Object.values({
  ...recafs,
  ...sahel,
  ...wndynam,
  ...dynamite,
  ...brolsma,
  ...cropland,
  ...rangeland,
});

export function findModel(id: string): Model {
  const model = models.find((candidate) => candidate.id === id);
  const ids = models.map((known) => known.id);
  if (!model) throw new InputError(say("no-such-model", { id, advice: suggestion(id, ids) }));
  return model;
}
