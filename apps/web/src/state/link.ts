// A link holds the scenario after the "#", which a browser sends to no server.
import { InputError } from "@parkland/coupler";
import { QUESTIONS, type Question } from "@parkland/experiments";
import { LIMITS } from "@parkland/formats";
import { entriesOf, parseScenario, type Scenario } from "@parkland/models";
import { SLOTS } from "@parkland/quantities";
import { say } from "../words/messages.ts";
import { type Screen, STEPS } from "./view.ts";

const PREFIX = "#scenario=";
const SCREEN = "&screen=";
const QUESTION = "&question=";

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(inner, levels - 1));
}

/** Refuses what the forms cannot show. Faulty values pass: they are pointed out beside their fields. */
export function showable(data: unknown): Scenario {
  if (isDeeperThan(data, LIMITS.yamlNesting)) throw new InputError(say("too-deep", { levels: LIMITS.yamlNesting }));
  const scenario = parseScenario(data);
  for (const slot of SLOTS) entriesOf(scenario, slot);
  return scenario;
}

export function hashOf(scenario: Scenario, screen: Screen = "expert", question?: Question): string {
  const bytes = new TextEncoder().encode(JSON.stringify(scenario));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const step = screen === "expert" ? "" : SCREEN + screen;
  const asked = question ? QUESTION + question : "";
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "") + asked + step;
}

/** A scenario without a step opens in the expert panel, as links always have. */
export function screenIn(hash: string): Screen {
  if (!hash.startsWith(PREFIX)) return STEPS[0];
  return STEPS.find((step) => hash.endsWith(SCREEN + step)) ?? "expert";
}

export const questionIn = (hash: string): Question | undefined =>
  QUESTIONS.find((question) => `${hash}&`.includes(`${QUESTION}${question}&`));

/** The scenario in an address's hash, if it holds one. */
export function scenarioIn(hash: string): Scenario | undefined {
  if (!hash.startsWith(PREFIX)) return undefined;
  let data: unknown;
  try {
    const text = atob(hash.slice(PREFIX.length).split("&")[0].replaceAll("-", "+").replaceAll("_", "/"));
    data = JSON.parse(new TextDecoder().decode(Uint8Array.from(text, (character) => character.charCodeAt(0))));
  } catch {
    throw new InputError(say("damaged-link"));
  }
  return showable(data);
}
