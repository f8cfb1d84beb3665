// What a link can carry, and the quantities that carry it.
import * as q from "@parkland/quantities";
import { say } from "../words/en.ts";
import { herd } from "./herd-link.ts";
import { defineLinkKind, shareOf, spread } from "./kind.ts";

export const linkKinds = {
  runoff: defineLinkKind({
    description: "Water that runs off one field flows onto the other",
    parameters: { share: shareOf("Share of the runoff that reaches the other field") },
    advice: say("for-runoff", {}, { "soil-water.surfaceFlow": "crust" }),
    strands: ({ share }) => [{ take: q.runoff, give: q.surfaceInflow, cargo: "runoff", factor: share }],
  }),
  herd,
  straw: defineLinkKind({
    description: "Straw taken away at harvest, and whatever is cut, is laid on the other field as mulch",
    parameters: { share: shareOf("Share of the straw and hay that is carried to the other field") },
    advice: say("for-straw"),
    strands: ({ share }) =>
      [
        [q.removedStrawDryMatter, q.removedStrawNitrogen, q.removedStrawPhosphorus],
        [q.cropForageDryMatter, q.cropForageNitrogen, q.cropForagePhosphorus],
        [q.forageDryMatter, q.forageNitrogen],
      ].flatMap((taken) => spread("straw", share, taken)),
  }),
  prunings: defineLinkKind({
    description: "Wood taken away by pruning or felling is laid on the other field as mulch",
    parameters: { share: shareOf("Share of the wood that is carried to the other field") },
    advice: say("for-prunings"),
    strands: ({ share }) => spread("prunings", share, [q.timberDryMatter, q.timberNitrogen, q.timberPhosphorus]),
  }),
};
