import { type Change, changesOf } from "@parkland/charts";
import { type Finished, finished, isCurrent, pinned } from "../state/run.ts";
import { replace } from "../state/scenario.ts";

const MOST_DIFFERENCES_SHOWN = 8;

function settingsOf({ results: { start } }: Finished): Map<string, Change> {
  const { model, from, to, seed } = start.scenario;
  const basics = Object.entries({ model, period: `${from} to ${to}`, seed: String(seed) });
  return new Map([
    ...basics.map(([name, value]) => [name, { value, usual: value }] as const),
    ...changesOf(start.scenario),
  ]);
}

/** Each setting in which the runs differ, as "path: pinned → current". */
function differences(pin: Finished, current: Finished): string[] {
  const [then, now] = [settingsOf(pin), settingsOf(current)];
  return [...new Map([...then, ...now])].flatMap(([path, { usual }]) => {
    const [before, after] = [then, now].map((settings) => settings.get(path)?.value ?? usual);
    return before === after ? [] : [`${path}: ${before} → ${after}`];
  });
}

export function PinButton() {
  const pin = () => {
    pinned.value = finished.value;
  };
  return (
    <button
      type="button"
      disabled={!isCurrent.value}
      onClick={pin}
      title="Keep this run in the charts, to compare others with it"
    >
      Pin this run
    </button>
  );
}

export function PinnedBar() {
  const [pin, current] = [pinned.value, finished.value];
  if (!pin || !current) return null;
  const all = differences(pin, current);
  const more = all.length > MOST_DIFFERENCES_SHOWN ? ` and ${all.length - MOST_DIFFERENCES_SHOWN} more` : "";
  const unpin = () => {
    pinned.value = undefined;
  };
  return (
    <section class="banner pinned" aria-label="Pinned run">
      <p>
        {all.length === 0
          ? "This run is pinned. Change a setting to compare."
          : `Compared with the pinned run (dashed). ${all.slice(0, MOST_DIFFERENCES_SHOWN).join("; ")}${more}`}
      </p>
      {all.length > 0 && (
        <button type="button" class="plain" onClick={() => replace(pin.job.scenario)}>
          Go back to it
        </button>
      )}
      <button type="button" class="plain" onClick={unpin}>
        Unpin
      </button>
    </section>
  );
}
