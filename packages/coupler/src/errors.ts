import { distance } from "fastest-levenshtein";

/** The user's input was refused. The message names the culprit and the remedy, and is shown without a stack trace. */
export class InputError extends Error {
  override name = "InputError";
}

/** The components do not fit together. */
export class WiringError extends InputError {
  override name = "WiringError";
}

/** A run was stopped on a given day, by the ledger or by a component's range check. */
export class SimulationError extends Error {
  override name = "SimulationError";
}

const MOST_NAMES_LISTED = 12;

/** The remedy for an unknown name: the nearest known one, or else the choices. */
export function suggest(unknown: string, known: readonly string[]): string {
  const typed = unknown.toLowerCase();
  const [nearest] = known
    .map((name) => ({ name, edits: distance(typed, name.toLowerCase()) }))
    .filter(({ name, edits }) => edits <= Math.max(2, name.length / 3) || name.toLowerCase().startsWith(typed))
    .sort((a, b) => a.edits - b.edits);
  if (nearest) return `Did you mean "${nearest.name}"?`;
  if (known.length === 0) return "There is none to choose from.";
  const rest = known.length - MOST_NAMES_LISTED;
  return `Choose from ${known.slice(0, MOST_NAMES_LISTED).join(", ")}${rest > 0 ? ` and ${rest} more` : ""}.`;
}
