import type { Runs } from "@parkland/charts";
import { computed } from "@preact/signals";
import { Components } from "../components/components.tsx";
import { Figures } from "../results/figures.tsx";
import { PinnedBar } from "../results/pin.tsx";
import { Seasons } from "../results/seasons.tsx";
import { Budgets, Tables, Years } from "../results/yearly.tsx";
import { Settings } from "../settings/settings.tsx";
import { finished, isCurrent, pinned, problem, progress } from "../state/run.ts";
import { pane, tab } from "../state/view.ts";
import { Weather } from "../weather/weather.tsx";
import { Drop } from "./drop.tsx";
import { Header } from "./header.tsx";
import { Heading } from "./heading.tsx";
import { Stopped, Working } from "./status.tsx";
import { Tabs } from "./tabs.tsx";

const RESULT_VIEWS = { years: Years, seasons: Seasons, budgets: Budgets, table: Tables };

const runs = computed((): Runs | undefined => {
  const [current, pin] = [finished.value?.results, pinned.value?.results];
  return current && [current, pin === current ? undefined : pin];
});

/** Results fade once they are out of date, but not for the moment that a quick run takes. */
const freshness = computed(() => {
  if (isCurrent.value) return "current";
  return progress.value === undefined ? "stale" : "pending";
});

function View() {
  if (tab.value === "components") return <Components />;
  if (tab.value === "weather") return <Weather />;
  const Results = RESULT_VIEWS[tab.value];
  return <div class="results stack">{runs.value && <Results runs={runs.value} />}</div>;
}

function PaneSwitch() {
  const button = (id: typeof pane.value, label: string) => (
    <button
      type="button"
      aria-pressed={pane.value === id}
      onClick={() => {
        pane.value = id;
      }}
    >
      {label}
    </button>
  );
  return (
    <nav class="pane-switch" aria-label="Panes">
      {button("results", problem.value ? "Results: the run stopped" : "Results")}
      {button("settings", "Settings")}
    </nav>
  );
}

export function App() {
  return (
    <div class="app" data-pane={pane} data-results={freshness}>
      <Header />
      <PaneSwitch />
      <Settings />
      <main class="stack">
        <Heading />
        <Stopped />
        <PinnedBar />
        <div class="results">{runs.value && <Figures runs={runs.value} />}</div>
        <Tabs />
        <div id="view" class="stack" role="tabpanel" aria-labelledby={`tab-${tab.value}`}>
          <View />
        </div>
      </main>
      <Working />
      <Drop />
    </div>
  );
}
