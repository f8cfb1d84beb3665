import { optional } from "@parkland/coupler";
import { askedBy, defineComponent, water } from "@parkland/quantities";
import { expect, test } from "vitest";
import { conformanceCases } from "./cases.ts";

test("a new kind of event is tried, so that what it adds must be booked", () => {
  const leaky = defineComponent({
    id: "leaky",
    slot: "soil-water",
    description: "Keeps water that no flow brings",
    parameters: {},
    state: { held: { description: "Water", unit: "mm", shape: "patch", stock: { element: water } } },
    steps: { wet: { reads: { amount: optional(askedBy("wetting", "amount", "mm")) } } },
    create: ({ ports, state }) => ({ wet: () => state.held.fill(state.held[0] + ports.amount[0]) }),
  });
  const [[, asItComes], [, underManagement]] = conformanceCases({ leaky });
  asItComes();
  expect(underManagement).toThrow(/conservation/);
});
