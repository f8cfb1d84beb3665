// Checked by the compiler alone: the build fails if a line compiles otherwise than it is marked.
import type { ManagementEvent } from "./kinds.ts";

export const dateOf = (event: ManagementEvent): string => event.date;

export const events: readonly ManagementEvent[] = [
  { kind: "cutting", date: "08-15" },
  { kind: "cutting", when: "grassShoot > 800" },
  { kind: "fertiliser", daysAfterSowing: 20, nitrogen: 10 },
  // @ts-expect-error A date is a text.
  { kind: "cutting", date: 815 },
];
