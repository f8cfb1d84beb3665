// A link holds the scenario after the "#", which a browser sends to no server.
import { InputError } from "@parkland/coupler";
import { LIMITS } from "@parkland/formats";
import { entriesOf, parseScenario, type Scenario } from "@parkland/models";
import { SLOTS } from "@parkland/quantities";

const PREFIX = "#scenario=";

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(inner, levels - 1));
}

/** Refuses what the forms cannot show. Faulty values pass: they are pointed out beside their fields. */
export function showable(data: unknown): Scenario {
  if (isDeeperThan(data, LIMITS.yamlNesting))
    throw new InputError(`The scenario is nested more than ${LIMITS.yamlNesting} levels deep, which is the limit.`);
  const scenario = parseScenario(data);
  for (const slot of SLOTS) entriesOf(scenario, slot);
  return scenario;
}

export function hashOf(scenario: Scenario): string {
  const bytes = new TextEncoder().encode(JSON.stringify(scenario));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The scenario in an address's hash, if it holds one. */
export function scenarioIn(hash: string): Scenario | undefined {
  if (!hash.startsWith(PREFIX)) return undefined;
  let data: unknown;
  try {
    const text = atob(hash.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
    data = JSON.parse(new TextDecoder().decode(Uint8Array.from(text, (character) => character.charCodeAt(0))));
  } catch {
    throw new InputError("It is damaged, perhaps cut short in a message. Ask for the whole link.");
  }
  return showable(data);
}
