import { explain } from "../problems/explain.ts";
import { cancelCsv, csvProgress } from "../state/daily-csv.ts";
import { cancel, progress } from "../state/run.ts";
import { notice } from "../state/scenario.ts";
import { t } from "../words/index.ts";

interface Props {
  readonly label: string;
  /** Undefined while the end cannot be foreseen. */
  readonly share: number | undefined;
  readonly onCancel: () => void;
}

/** It appears only once the work has taken a while. */
export function Progress({ label, share, onCancel }: Props) {
  return (
    <div class="banner working">
      <span>
        {label} <progress key={share === undefined} aria-label={label} {...(share !== undefined && { value: share })} />
      </span>
      <button type="button" onClick={onCancel}>
        {t("cancel")}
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
    <section class="floating" aria-label={t("run.status")}>
      {!!progress.value && <Progress label={t("run.running")} share={progress.value} onCancel={cancel} />}
      {!!csvProgress.value && <Progress label={t("download.writing")} share={csvProgress.value} onCancel={cancelCsv} />}
      <div role="status">
        {notice.value && (
          <div class={notice.value.isFault ? "banner fault" : "banner"}>
            <p>{notice.value.told.flatMap((one) => [<span key={one} {...explain(one)} />, " "])}</p>
            <button type="button" class="plain" onClick={dismiss}>
              {t("close")}
            </button>
          </div>
        )}
      </div>
    </section>
  );
}
