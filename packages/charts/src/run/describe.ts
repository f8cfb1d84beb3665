import type { Summary } from "@parkland/models";

/** "2001-01-01 to 2030-12-31, on generated weather (…)" */
export function describeRun({ from, to, weather }: Summary): string {
  return `${from} to ${to}, on ${weather.generated ? `generated weather (${weather.source})` : `the records in ${weather.source}`}`;
}
