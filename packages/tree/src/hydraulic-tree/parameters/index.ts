import type { Message, ValuesOf } from "@parkland/coupler";
import { say } from "../../words/en.ts";
import { allometryParameters } from "./allometry.ts";
import { lifeParameters } from "./life.ts";
import { photosynthesisParameters } from "./photosynthesis.ts";
import { stressParameters } from "./stress.ts";
import { waterParameters } from "./water.ts";

export const parameters = {
  ...stressParameters,
  ...waterParameters,
  ...photosynthesisParameters,
  ...allometryParameters,
  ...lifeParameters,
};

export type Traits = ValuesOf<typeof parameters>;
type Name = keyof Traits;

const ORDERED: readonly (readonly [lower: Name, higher: Name])[] = [
  ["stomataShutAt", "stomataNarrowAt"],
  ["assimilationStopsAt", "assimilationFallsAt"],
  ["uptakeStopsAtAir", "uptakeFallsAtAir"],
];

export function checkTraits(traits: Traits, refuse: (name: Name, problem: Message) => never): void {
  for (const [lower, higher] of ORDERED) {
    if (traits[lower] >= traits[higher])
      refuse(lower, say("below", { other: higher, limit: traits[higher], given: traits[lower] }));
  }
}
