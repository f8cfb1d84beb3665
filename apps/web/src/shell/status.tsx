import { cancelCsv, csvProgress } from "../state/daily-csv.ts";
import { cancel, finished, isCurrent, problem, progress, runNow } from "../state/run.ts";
import { notice, replace } from "../state/scenario.ts";
import { forThePage } from "../weather/remedies.ts";
import { RemedyButtons } from "../weather/remedy-buttons.tsx";

/** It appears only once the work has taken a while. */
function Progress({
  label,
  share,
  onCancel,
}: {
  readonly label: string;
  readonly share: number | undefined;
  readonly onCancel: () => void;
}) {
  if (!share) return null;
  return (
    <div class="banner working">
      <label>
        {label} <progress value={share} />
      </label>
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}

const dismiss = () => {
  notice.value = undefined;
};

/** Work under way. It floats over the page, so that nothing moves under the pointer. */
export function Working() {
  return (
    <div class="floating">
      <Progress label="Running" share={progress.value} onCancel={cancel} />
      <Progress label="Writing daily.csv" share={csvProgress.value} onCancel={cancelCsv} />
      <div role="status">
        {notice.value && (
          <div class={notice.value.isFault ? "banner fault" : "banner"}>
            <p>{notice.value.text}</p>
            <button type="button" class="plain" onClick={dismiss}>
              Close
            </button>
          </div>
        )}
      </div>
    </div>
  );
}

/** Why the results are not those of the settings, if they are not. */
export function Stopped() {
  const last = finished.value;
  const earlier = last ? " The results shown are from the last run that finished." : "";
  if (problem.value) {
    return (
      <div class="banner fault" role="alert">
        <p>
          {forThePage(problem.value.message)} <span class="hint">{earlier}</span>
        </p>
        <RemedyButtons message={problem.value.message} />
        {last && (
          <button type="button" onClick={() => replace(last.job.scenario)}>
            Go back to that run
          </button>
        )}
      </div>
    );
  }
  if (isCurrent.value || progress.value !== undefined) return null;
  return (
    <div class="banner" role="alert">
      <p>The run was cancelled.{earlier}</p>
      <button type="button" onClick={runNow}>
        Run again
      </button>
    </div>
  );
}
