import type { Component } from "@parkland/quantities";

/** It keeps no account, so the ledger counts all that it gives or takes as crossing the boundary. */
export const standIn = (name: string, parts: Partial<Component> = {}): Component => ({
  id: "stand-in",
  slot: `stand-in-${name}`,
  description: "Stands in for a neighbour",
  parameters: {},
  state: {},
  steps: {},
  create: () => ({}),
  ...parts,
});
