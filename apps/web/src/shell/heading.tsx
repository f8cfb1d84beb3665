import { changesOf, describeRun } from "@parkland/charts";
import { describeScenario, findModel } from "@parkland/models";
import { List } from "../results/list.tsx";
import { finished, isCurrent, progress } from "../state/run.ts";
import { replace, scenario } from "../state/scenario.ts";

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** What is being run, with its limits, its warnings and the user's changes. */
export function Heading() {
  const current = scenario.value;
  const model = findModel(current.model);
  const changes = [...changesOf(current)].map(([path, { value }]) => `${path}: ${value}`);
  const summary = isCurrent.value || progress.value !== undefined ? finished.value?.results.summary : undefined;
  const warnings = summary?.warnings ?? [];
  return (
    <div class="heading">
      <h1>{current.name ?? describeScenario(current)}</h1>
      {current.description && <p>{current.description}</p>}
      <p class="hint">{summary ? describeRun(summary) : "No results for these settings"}</p>
      <div class="notes">
        <details>
          <summary>Source and limits</summary>
          <p>{model.source}.</p>
          <List items={model.limits} />
        </details>
        {warnings.length > 0 && (
          <details class="warnings">
            <summary>{counted(warnings.length, "warning")}</summary>
            <List items={warnings} />
          </details>
        )}
        {changes.length > 0 && (
          <details>
            <summary>{counted(changes.length, "change")} from the published model</summary>
            <List items={changes} />
            <button type="button" onClick={() => replace({ model: model.id })}>
              Reset all
            </button>
          </details>
        )}
      </div>
    </div>
  );
}
