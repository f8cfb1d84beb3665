// The corrections that keep a saved scenario or snapshot from repeating its run.
import type { Notice, NoticeLevel, Plan } from "@parkland/coupler";
import type { Environment } from "@parkland/quantities";
import type { Scenario } from "../scenario.ts";
import { type Release, savedBy } from "./migrate.ts";

interface Correction {
  /** The releases that had the fault. */
  readonly of: readonly Release[];
  /** The id of the component that had it. */
  readonly component: string;
  readonly applies?: (parameters: Readonly<Record<string, unknown>>) => boolean;
  /** A note where it changes few of the runs that it applies to. */
  readonly level: NoticeLevel;
  readonly change: string;
}

const hasEvent =
  (kinds: readonly string[]) =>
  ({ events }: Readonly<Record<string, unknown>>) =>
    [events].flat().some((event) => kinds.includes(Object(event).kind));

const CORRECTIONS: readonly Correction[] = [
  {
    of: ["e983c36"],
    component: "perennial-grass",
    level: "caution",
    change: "goodForageDays no longer counts dormant stubble",
  },
  {
    of: ["e983c36"],
    component: "records",
    applies: ({ repeat }) => repeat === true,
    level: "caution",
    change: "repeated records no longer double or lose the rain of 31 December",
  },
  {
    of: ["e983c36"],
    component: "events",
    applies: hasEvent(["pruning", "felling", "thinning"]),
    level: "caution",
    change: "tree events of one day act in the order written, and a tree that loses all its branches sprouts again",
  },
  {
    of: ["d6077da"],
    component: "annual-crop",
    level: "note",
    change: "a year whose crop still stands has no yield",
  },
  {
    of: ["d6077da"],
    component: "annual-crop",
    applies: ({ rotation }) => [rotation].flat().length > 1,
    level: "caution",
    change: "a rotation that is first sown after New Year begins with its first species",
  },
  {
    of: ["d6077da"],
    component: "ruminants",
    level: "note",
    change: "a year's deaths stay within the herd, and its loss within an animal's weight",
  },
  {
    of: ["d6077da"],
    component: "events",
    applies: ({ events }) => [events].flat().some((event) => String(Object(event).when).includes("grassStage")),
    level: "caution",
    change: "a rule on grassStage no longer misses days by a rounding error",
  },
  {
    of: ["e983c36", "d6077da"],
    component: "records",
    level: "note",
    change: "some weather files are read otherwise, above all running totals, rates and the height of wind",
  },
];

export function correctionNotices(scenario: Scenario, { parts }: Plan<Environment>): Notice[] {
  const release = savedBy(scenario);
  if (!release) return [];
  return CORRECTIONS.filter(
    ({ of, component, applies = () => true }) =>
      of.includes(release) && parts.some((part) => part.component.id === component && applies(part.parameters)),
  ).map(({ level, change }) => ({
    level,
    code: "corrected-since-saved",
    message: `An earlier release saved this scenario, and its results may differ by a correction: ${change}.`,
  }));
}
