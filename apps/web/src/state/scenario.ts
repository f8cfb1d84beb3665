// The scenario being edited. It may be faulty: the run then says why.
import { type Scenario, withValue } from "@parkland/models";
import { signal } from "@preact/signals";
import { problemOf } from "../engine/messages.ts";
import { hashOf, scenarioIn } from "./link.ts";

const FIRST_SCENARIO: Scenario = { model: "recafs" };
/** Browsers refuse to change the address many times a second, as a slider would. */
const ADDRESS_DELAY_MS = 250;

export const scenario = signal(FIRST_SCENARIO);

/** Tells of something that left the scenario as it was, such as a file that could not be opened. */
export const notice = signal<{ readonly text: string; readonly isFault: boolean } | undefined>(undefined);

export function refuse(what: string, error: unknown): void {
  notice.value = { text: `${what} ${problemOf(error).message}`, isFault: true };
}

let addressTimer: number | undefined;

function writeAddress(): void {
  clearTimeout(addressTimer);
  history.replaceState(null, "", hashOf(scenario.value));
}

/** The address that reopens the scenario. */
export function link(): string {
  writeAddress();
  return location.href;
}

/** Changes the scenario. Settings that are undefined are dropped, so that their defaults hold again. */
export function edit(changed: Scenario): void {
  scenario.value = JSON.parse(JSON.stringify(changed));
  notice.value = undefined;
  clearTimeout(addressTimer);
  addressTimer = setTimeout(writeAddress, ADDRESS_DELAY_MS);
}

/** Takes a step that drops settings, so that the browser's Back button undoes it. */
export function replace(other: Scenario): void {
  writeAddress();
  history.pushState(null, "", hashOf(other));
  edit(other);
}

/** Sets `years`, `site.latitude` or `tree.density`; undefined restores the default. */
export function set(path: string, value: unknown): void {
  edit(path.includes(".") ? withValue(scenario.value, path, value) : { ...scenario.value, [path]: value });
}

/** Opens the scenario in the address, now and whenever the user goes to another. */
export function followAddress(): void {
  const open = () => {
    clearTimeout(addressTimer);
    try {
      scenario.value = scenarioIn(location.hash) ?? FIRST_SCENARIO;
      notice.value = undefined;
    } catch (error) {
      refuse("The link could not be opened.", error);
    }
  };
  addEventListener("hashchange", open);
  open();
}
