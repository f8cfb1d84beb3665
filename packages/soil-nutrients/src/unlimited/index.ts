import { defineComponent } from "@parkland/quantities";

/** It grants nothing, and that is all it takes: a plant helps itself to any element that no soil grants. */
export const unlimited = defineComponent({
  id: "unlimited",
  slot: "soil-nutrients",
  description: "Nutrients never limit growth, and litter leaves the books",
  parameters: {},
  state: {},
  steps: {},
  create: () => ({}),
});
