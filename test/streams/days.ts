import { run } from "@parkland/models";

/** The daily results as rows by name. */
export function daysOf(scenario, options = {}) {
  const rows = [];
  let columns = [];
  return new Promise((resolve, error) =>
    run(scenario, { ...options, daily: true }).subscribe({
      next(event) {
        if (event.type === "start") columns = event.dailyColumns;
        if (event.type === "day")
          rows.push({ date: event.date, ...Object.fromEntries(columns.map(({ name }, i) => [name, event.values[i]])) });
      },
      error,
      complete: () => resolve(rows),
    }),
  );
}
