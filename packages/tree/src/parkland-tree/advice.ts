import type { Advice } from "@parkland/quantities";
import { say } from "../words/en.ts";

/** With this share of it gathered, a tree is kept for its fruit. */
const KEPT_FOR_FRUIT = 0.5;
/** To the ground, with the cuttings left as mulch. Tied to the sowing, it comes at the start of the season at any site. */
const COPPICING = { kind: "pruning", daysAfterSowing: 1, share: 1, woodRemoved: 0 };

export const advice: Advice = {
  keeping: { guiera: { values: { density: 600 }, events: [COPPICING] } },
  assumptions(values, { hasCrop, events }) {
    const [depth, roots] = [Number(values.waterTableDepth), Number(values.tapRootDepth)];
    const species = String(values.species);
    const isCoppiced = events.some(({ kind, share }) => kind === "pruning" && share === 1);
    return [
      roots > 0 && say(roots > depth ? "assumes.groundwater" : "assumes.noGroundwater", { depth, roots }),
      Number(values.fruitGathered) >= KEPT_FOR_FRUIT && say("assumes.fruit", { species }),
      hasCrop && isCoppiced && say("assumes.coppiced", { species }),
      hasCrop && !isCoppiced && species === "guiera" && say("assumes.uncut"),
    ].filter((said) => said !== false);
  },
};
