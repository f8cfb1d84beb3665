// A plant's columns have values when there is no plant: its stage is then 2, and the rest are 0.
import { daysAfterSowing, grassStage, RIPE, standingShoot } from "@parkland/quantities";
import { type Condition, isAboutPlant } from "./condition.ts";
import type { EventsContext } from "./declaration.ts";

/** The mean over the patches of a stage of 2 can fall short of it by a rounding error. */
const LAST_OF_GROWTH = RIPE - 1e-9;

export const isStage = ({ stem }: Condition) => stem === "cropStage" || stem === "grassStage";
export const roundedStage = (stage: number) => (stage > LAST_OF_GROWTH ? RIPE : stage);

/** Tells in the evening whether a crop has grown on that day. */
export function bindCropGrows({ gauge }: EventsContext): () => boolean {
  const stage = gauge(daysAfterSowing) && gauge(grassStage);
  return () => stage !== undefined && stage() <= LAST_OF_GROWTH;
}

export interface EmptyField {
  /** Whether the rule counts only days with a crop. Any other rule acts all the same, and says so. */
  readonly waitsForCrop: boolean;
  /** In the evening. */
  wasEmpty(): boolean;
  /** On the next morning: the crop has been harvested, or has failed and been sown again. */
  hasGone(): boolean;
}

const NEVER_EMPTY: EmptyField = { waitsForCrop: false, wasEmpty: () => false, hasGone: () => false };

/** How a rule tells that the plant which it asks about is not there. */
export function bindEmptyField(context: EventsContext, condition: Condition): EmptyField {
  if (!isAboutPlant(condition)) return NEVER_EMPTY;
  const { gauge, linked, ports } = context;
  const holdsInGrowth = condition.holds(0) || condition.holds(LAST_OF_GROWTH);
  if (linked.daysAfterSowing) {
    const grows = bindCropGrows(context);
    return {
      waitsForCrop: condition.stem === "cropStage" && holdsInGrowth,
      wasEmpty: () => !grows(),
      hasGone: () => ports.daysAfterSowing[0] <= 1,
    };
  }
  // Ripe grass may still stand, and a rule that asks for stage 2 alone is meant for the dry season.
  const [stage, shoot] = [gauge(grassStage), gauge(standingShoot)];
  if (!isStage(condition) || !holdsInGrowth || !stage || !shoot) return NEVER_EMPTY;
  return { ...NEVER_EMPTY, wasEmpty: () => stage() > LAST_OF_GROWTH && shoot() === 0 };
}
