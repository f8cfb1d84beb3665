export { groupedDots } from "./grouped-dots.ts";
export { histogram } from "./histogram.ts";
export { observedAgainstSimulated } from "./observed-against-simulated.ts";
