import { type Figure, formatNumber, keyFigures, type Runs } from "@parkland/charts";

function comparison({ value }: Figure, pinned: Figure | undefined): string {
  if (!pinned) return "pinned: none";
  if (value === pinned.value) return "as pinned";
  const difference = value - pinned.value;
  return `${difference > 0 ? "+" : "−"}${formatNumber(Math.abs(difference))} from pinned`;
}

/** The run in a few numbers. */
export function Figures({ runs: [current, pinned] }: { readonly runs: Runs }) {
  const others = pinned && keyFigures(pinned);
  return (
    <dl class="figures">
      {keyFigures(current).map((figure) => (
        <div key={figure.label} class="card">
          <dt>
            {figure.label} <span class="hint">{figure.basis}</span>
          </dt>
          <dd>
            <b>{formatNumber(figure.value)}</b> {figure.unit}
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
