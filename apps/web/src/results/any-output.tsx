import { inWords, outputChart, type Runs } from "@parkland/charts";
import { useMemo, useState } from "preact/hooks";
import { Charts } from "./charts.tsx";

interface Props {
  readonly runs: Runs;
  readonly period: "daily" | "yearly";
  readonly year?: number;
}

/** A chart of whichever output the user picks. */
export function AnyOutput({ runs, period, year }: Props) {
  const [column, setColumn] = useState("");
  const { dailyColumns, yearlyColumns } = runs[0].start;
  const stems = [...new Set((period === "daily" ? dailyColumns : yearlyColumns).map(({ name }) => name.split(".")[0]))];
  const chosen = stems.includes(column) ? column : "";
  const charts = useMemo(() => (chosen ? outputChart(runs, period, chosen, year) : []), [runs, period, chosen, year]);
  return (
    <>
      <label class="row">
        Chart another output
        <select value={chosen} onChange={(event) => setColumn(event.currentTarget.value)}>
          <option value="">Choose…</option>
          {stems.map((stem) => (
            <option key={stem} value={stem}>
              {inWords(stem)}
            </option>
          ))}
        </select>
      </label>
      <Charts charts={charts} wide />
    </>
  );
}
