import { burntDryMatter, fireShare } from "@parkland/quantities";
import type { EventsContext } from "./declaration.ts";
import { bindCropGrows } from "./empty-field.ts";
import type { ManagementEvent } from "./kinds.ts";
import type { bindNotices } from "./notices.ts";

/** Lights the day's fires, and tells in the evening of those that could not do what they were lit for. */
export function bindFires(context: EventsContext, notices: ReturnType<typeof bindNotices>) {
  const { ports, gauge, takersOf } = context;
  const lit: ManagementEvent[] = [];
  let review: ((event: ManagementEvent) => void) | undefined;

  function bindReview(): (event: ManagementEvent) => void {
    const takers = takersOf(fireShare);
    const cropGrows = bindCropGrows(context);
    const burnt = takers.length > 0 && !takers.includes("soil-nutrients") ? gauge(burntDryMatter) : undefined;
    return (event) => {
      if (cropGrows()) notices.sparedCrop(event);
      else if (burnt?.() === 0) notices.burntNothing(event);
    };
  }

  return {
    light(event: ManagementEvent): void {
      const { share = 1 } = event;
      ports.fireShare[0] = 1 - (1 - ports.fireShare[0]) * (1 - share);
      if (share > 0) lit.push(event);
    },
    reviewFires(): void {
      if (lit.length === 0) return;
      review ??= bindReview();
      for (const event of lit.splice(0)) review(event);
    },
  };
}
