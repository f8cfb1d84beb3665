import { entriesOf } from "@parkland/models";
import type { Problem } from "../engine/messages.ts";
import { componentGroups, isAt, siteGroup, spinUpGroup } from "../settings/setting.ts";
import { FileButton } from "../shell/file-button.tsx";
import { openFiles, weatherFiles } from "../state/files.ts";
import { finished, isCurrent, isWanted, problem, progress, runNow, weatherFacts } from "../state/run.ts";
import { goTo, replace, scenario, set } from "../state/scenario.ts";
import { screen, tab } from "../state/view.ts";
import { withoutOwnWeather } from "../state/weather-source.ts";
import { t } from "../words/index.ts";
import { fieldName } from "./explain.ts";
import { Fault } from "./fault.tsx";
import { showField } from "./remedy-buttons.tsx";

function FieldRemedies({ fault }: { readonly fault: Problem }) {
  const current = scenario.value;
  const settings = [siteGroup(current), spinUpGroup(current), ...componentGroups(current)].flatMap(
    (group) => group.settings,
  );
  const plain = (["years", "from", "to", "seed"] as const).map((path) => ({ path, given: current[path] }));
  const { path, given } = [...settings, ...plain].find((setting) => isAt(fault, setting.path)) ?? {};
  if (!path || path === "weather.files") return null;
  return (
    <>
      <button type="button" onClick={() => showField(path)}>
        {t("remedy.showField")}
      </button>
      {given !== undefined && path !== "management.events" && (
        <button type="button" onClick={() => set(path, undefined)}>
          {t("remedy.reset", { field: fieldName(path) })}
        </button>
      )}
    </>
  );
}

function showWeather(): void {
  tab.value = "weather";
  goTo("expert");
}

/** For weather files that are lacking, or that could not be read as weather. */
function FileRemedies() {
  const files = weatherFiles.value;
  if (entriesOf(scenario.value, "weather")[0]?.use !== "records") return null;
  const before = () => finished.value?.job.scenario ?? withoutOwnWeather(scenario.value);
  return (
    <>
      {files.length === 0 && <FileButton label={t("weather.choose")} kind="weather" />}
      {files.length === 1 && !weatherFacts.value && (
        <button type="button" onClick={() => openFiles(files, "observations", before())}>
          {t("remedy.asObservations")}
        </button>
      )}
      {files.length > 0 && screen.value !== "expert" && (
        <button type="button" onClick={showWeather}>
          {t("weather.inspect")}
        </button>
      )}
    </>
  );
}

/** Why the results are not those of the settings, if they are not. */
export function Stopped() {
  const last = finished.value;
  const earlier = last && screen.value === "expert" ? t("run.earlier") : "";
  if (!isWanted.value) return null;
  if (problem.value) {
    return (
      <Fault problem={problem.value} hint={earlier}>
        <FieldRemedies fault={problem.value} />
        <FileRemedies />
        {last && (
          <button type="button" onClick={() => replace(last.job.scenario)}>
            {t("run.goBack")}
          </button>
        )}
      </Fault>
    );
  }
  if (isCurrent.value || progress.value !== undefined) return null;
  return (
    <div class="banner" role="alert">
      <p>
        {t("run.cancelled")} {earlier}
      </p>
      <button type="button" onClick={runNow}>
        {t("run.again")}
      </button>
    </div>
  );
}
