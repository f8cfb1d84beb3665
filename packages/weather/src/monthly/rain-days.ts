/** The whole number of days that a month's rain falls on: at least one, and no more than there are. */
export function countRainDays(listed: number, days: number): number {
  return Math.min(days, Math.max(1, Math.round(listed)));
}

/** Whether it rains on a day, counted from 1, when each rain day stands in the middle of an equal share of the days. */
export function isRainDay(day: number, rainDays: number, days: number): boolean {
  return day <= days && Math.round((day * rainDays) / days) > Math.round(((day - 1) * rainDays) / days);
}
