import { sumOf } from "@parkland/numerics";
import { notice, say } from "../words/en.ts";
import type { ForestContext } from "./declaration.ts";
import { FINE_ROOT_INTERCEPTS, nutrientLists, organLists } from "./nutrient-parameters.ts";
import { NUTRIENTS, P } from "./nutrients.ts";

const RANGES = [
  ["leafMin", "leafMax"],
  ["fineRootMin", "fineRootMax"],
  ["branchMin", "branchMax"],
  ["stemMin", "stemMax"],
  ["longLivedLeaf", "shortLivedLeaf"],
  ["minUptakeRatio", "maxUptakeRatio"],
] as const;

export function checkParameters({ parameters, linked, refuse, notify }: ForestContext): void {
  if (parameters.fixedLeafArea > 0 && linked.fellingShare)
    refuse("fixedLeafArea", say("leaf-area-is-cut", {}, { fixedLeafArea: 0 }));
  for (const name of Object.keys(organLists) as (keyof typeof organLists)[]) {
    const [mass, ...nutrients] = parameters[name];
    if (nutrients.length !== NUTRIENTS) refuse(name, say("four-amounts"));
    if (sumOf(nutrients) > mass) refuse(name, say("more-than-mass"));
  }
  for (const name of Object.keys(nutrientLists) as (keyof typeof nutrientLists)[]) {
    if (parameters[name].length !== NUTRIENTS) refuse(name, say("three-values", { areRatios: name.endsWith("Ratio") }));
  }
  const reading = parameters.fineRootReading;
  const other = reading === "printed" ? "refitted" : "printed";
  if (parameters.fineRootIntercept[P] === FINE_ROOT_INTERCEPTS[other][P])
    notify(notice("reading-overridden", { reading, other }, { fineRootReading: other }));
  for (const [low, high] of RANGES) {
    if (parameters[low].some((value, i) => value > parameters[high][i]))
      refuse(low, say("at-most.list", { other: high, limit: parameters[high] }));
  }
  if (parameters.slowestLeafFall > parameters.fastestLeafFall)
    refuse("slowestLeafFall", say("at-most", { other: "fastestLeafFall", limit: parameters.fastestLeafFall }));
  const profile = parameters.uptakeProfile;
  const rises = profile.every(([, share], i) => i === 0 || share >= profile[i - 1][1]);
  if (!rises || profile[0][0] < 0 || profile[0][1] !== 0 || profile[profile.length - 1][1] !== 1)
    refuse("uptakeProfile", say("must-rise"));
}
