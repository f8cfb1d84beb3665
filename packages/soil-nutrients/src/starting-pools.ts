import { type Message, parameter } from "@parkland/coupler";
import { say } from "./words/en.ts";

/** For a parameter that gives a pool at the start. */
export const givesPool = { implies: { startingPools: "as-given" } } as const;

export const startingPools = parameter.choice({
  value: "follow-soil",
  options: ["follow-soil", "as-given"],
  from: "setting",
  description: "Whether the humus at the start is scaled to the organic carbon of a soil that gives it",
  note: "Giving a pool of humus chooses as-given",
});

/** What the pools are multiplied by, so that they hold the soil's carbon. */
export function scaleTo(
  soilCarbon: number,
  poolCarbon: number,
  refuse: (parameter: "startingPools", problem: Message) => never,
): number {
  if (poolCarbon === 0) refuse("startingPools", say("pools-without-carbon", {}, { startingPools: "as-given" }));
  return soilCarbon / poolCarbon;
}
