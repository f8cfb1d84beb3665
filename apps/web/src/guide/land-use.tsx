import { models, type Scenario } from "@parkland/models";
import { replace, scenario } from "../state/scenario.ts";
import { hasOwnWeather } from "../state/weather-source.ts";
import { described, t } from "../words/index.ts";
import { landUseName } from "./chosen.ts";

const OWN = ["cropland", "rangeland"] as const;

/** Drawn beside the logo's tree: millet, and a zebu. */
const PICTURES = {
  cropland: "M38 40V22m0-3v-7M46 40V19m0-3V9M54 40V22m0-3v-7M38 33l-4-5M46 31l4-5M46 35l-4-5M54 33l4-5",
  rangeland: "M37 40V26q0-2 3-2h8q2-4 4 0l3-1 4 5-2 1-4-1-1 4v8M37 32h15M41 32v8M48 32v8M55 23l-1-5M37 26l-3 7",
};

/** Another land use at the same place. What was set for the plants and animals of the old one is dropped. */
export function withLandUse(current: Scenario, model: string): Scenario {
  const { site, weather, from, to, years, seed, spinUp } = current;
  return { model, site, weather: hasOwnWeather(current) ? weather : undefined, from, to, years, seed, spinUp };
}

export function LandUse() {
  const current = scenario.value;
  const choose = (model: string) =>
    replace(model === current.model && !current.fields ? current : withLandUse(current, model), "answer");
  return (
    <>
      <h1>{t("use.title")}</h1>
      <p class="intro">{t("use.intro")}</p>
      <div class="options">
        {OWN.map((model) => (
          <button key={model} type="button" class="option" onClick={() => choose(model)}>
            <svg viewBox="0 0 62 44" aria-hidden="true">
              <path d="M0 16Q3 5 15 5T30 16H21L16.5 23V40H13.5V23L9 16Z" fill="currentColor" stroke="none" />
              <path d={`M1 40.5H61${PICTURES[model]}`} />
            </svg>
            <b>{t(`use.${model}`)}</b> <span>{t(`use.${model}.text`)}</span>
          </button>
        ))}
      </div>
      <h2 class="group">{t("use.published")}</h2>
      <p class="hint">{t("use.published.text")}</p>
      <div class="options small">
        {models
          .filter(({ kind }) => kind === "published")
          .map(({ id, description }) => (
            <button key={id} type="button" class="option" onClick={() => choose(id)}>
              <b>{landUseName({ model: id })}</b> <span {...described(description)} />
            </button>
          ))}
      </div>
    </>
  );
}
