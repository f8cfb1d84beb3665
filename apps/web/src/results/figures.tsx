import { type Figure, keyFigures, type Runs } from "@parkland/charts";
import { t, words } from "../words/index.ts";

function comparison({ value }: Figure, pinned: Figure | undefined): string {
  if (!pinned || Number.isNaN(pinned.value)) return t("pin.lacks");
  if (Number.isNaN(value)) return "";
  if (value === pinned.value) return t("pin.same");
  const difference = value - pinned.value;
  return t("pin.difference", { amount: `${difference > 0 ? "+" : "−"}${words.value.number(Math.abs(difference))}` });
}

/** The run in a few numbers. */
export function Figures({ runs: [current, pinned] }: { readonly runs: Runs }) {
  const others = pinned && keyFigures(pinned, words.value);
  return (
    <dl class="figures">
      {keyFigures(current, words.value).map((figure) => (
        <div key={figure.label} class="card">
          <dt>
            {figure.label} <span class="hint">{figure.basis}</span>
          </dt>
          <dd>
            <b>{words.value.number(figure.value)}</b> {figure.unit}
          </dd>
          {others && (
            <dd class="hint">
              {comparison(
                figure,
                others.find(({ label }) => label === figure.label),
              )}
            </dd>
          )}
        </div>
      ))}
    </dl>
  );
}
