// The scenario being edited. It may be faulty: the run then says why.

import type { Text } from "@parkland/coupler";
import { isSharedByFields, type Scenario, withValue } from "@parkland/models";
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { problemOf } from "../engine/messages.ts";
import { t } from "../words/index.ts";
import { hashOf, questionIn, scenarioIn, screenIn } from "./link.ts";
import { asked, questionOnShow, type Screen, screen, tab } from "./view.ts";

const FIRST_SCENARIO: Scenario = { model: "cropland" };
/** Browsers refuse to change the address many times a second, as a slider would. */
const ADDRESS_DELAY_MS = 250;
/** Where `parkland serve` shows the workbench. */
const SERVED_AT = "http://127.0.0.1:7275/";

export const scenario = signal(FIRST_SCENARIO);

export const chosenField = signal<string | undefined>(undefined);

/** What the forms show: the scenario or, if it has several fields, the chosen one as a scenario of its own. */
export const fieldOnShow = computed((): { readonly name?: string; readonly own: Scenario } => {
  const { fields = {}, links: _links, ...shared } = scenario.value;
  const name = Object.keys(fields).find((one) => one === chosenField.value) ?? Object.keys(fields)[0];
  if (name === undefined) return { own: scenario.value };
  const { area: _area, ...own } = fields[name];
  return { name, own: { ...shared, ...own, site: { ...shared.site, ...own.site } } };
});

/** Where a setting of the forms stands in the scenario. */
export function pathInScenario(path: string): string {
  const { name } = fieldOnShow.value;
  const isOfField = name !== undefined && !isSharedByFields(path) && !/^(fields|links|name|description)\b/.test(path);
  return isOfField ? `fields.${name}.${path}` : path;
}

/** Tells of something beside the scenario, such as a file that could not be opened. A string is in the reader's words. */
export const notice = signal<{ readonly told: readonly Text[]; readonly isFault: boolean } | undefined>(undefined);

export function refuse(what: string, error: unknown): void {
  notice.value = { told: [what, problemOf(error)], isFault: true };
}

let addressTimer: number | undefined;

/** The end of the address that reopens what is on show. */
export const currentHash = (): string => hashOf(scenario.value, screen.value, questionOnShow.value);

export const isOnDisk = (): boolean => !location.protocol.startsWith("http");

function writeAddress(): void {
  clearTimeout(addressTimer);
  history.replaceState(null, "", currentHash());
}

/** The address that reopens what is on show. The path of a file on this disk would be of no use to anyone else. */
export function link(): string {
  writeAddress();
  return isOnDisk() ? SERVED_AT + location.hash : location.href;
}

/** Settings that are undefined are dropped, so that their defaults hold again. An equal scenario keeps its results. */
function adopt(changed: Scenario): void {
  const hasSpinUp = JSON.stringify(changed.spinUp) !== "{}";
  const text = JSON.stringify(hasSpinUp ? changed : { ...changed, spinUp: undefined });
  if (text !== JSON.stringify(scenario.value)) scenario.value = JSON.parse(text);
  notice.value = undefined;
}

export function edit(changed: Scenario): void {
  adopt(changed);
  clearTimeout(addressTimer);
  addressTimer = setTimeout(writeAddress, ADDRESS_DELAY_MS);
}

/** Takes a step that drops settings or leaves the screen, so that the browser's Back button undoes it. */
export function replace(other: Scenario, next: Screen = screen.value): void {
  writeAddress();
  history.pushState(null, "", hashOf(other, next));
  batch(() => {
    edit(other);
    screen.value = next;
  });
}

export const goTo = (next: Screen): void => replace(scenario.value, next);

/** Sets `years`, `site.latitude` or `tree.density`; undefined restores the default. */
export function set(path: string, value: unknown): void {
  edit(
    path.includes(".") ? withValue(scenario.value, pathInScenario(path), value) : { ...scenario.value, [path]: value },
  );
}

/** Opens the scenario in the address, now and whenever the user goes to another. */
export function followAddress(): void {
  const open = () =>
    batch(() => {
      clearTimeout(addressTimer);
      // A downloaded copy of the workbench knows where to start.
      const hash = location.hash || document.documentElement.dataset.start || "";
      try {
        adopt(scenarioIn(hash) ?? FIRST_SCENARIO);
        screen.value = screenIn(hash);
        asked.value = questionIn(hash);
        if (asked.value) tab.value = "questions";
      } catch (error) {
        refuse(t("link.refused"), error);
      }
    });
  addEventListener("hashchange", open);
  open();
  let written = questionOnShow.value;
  effect(() => {
    if (questionOnShow.value === written) return;
    written = questionOnShow.value;
    untracked(writeAddress);
  });
}
