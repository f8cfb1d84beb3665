export type DatePart = "date" | "year" | "month" | "day" | "dayOfYear" | "hour";

/** For each part of a date, the columns that hold it, best first. */
export type DateColumns = { readonly [P in DatePart]?: readonly number[] };

/** Headings in English and French, in lower case and run together. */
export const DATE_HEADINGS: readonly (readonly [DatePart, string])[] = [
  [
    "date",
    "dates?|datum|datetime|timestamp|timestampstart|systemtimestart|validtime|yyyymmdd|aaaammjj|(obs|observation|weather|w|sample|sampling|harvest)date|date(de|du|d)?(obs|observation|mesure|releve|recolte)",
  ],
  ["year", "year|yr|yyyy|yy|annee|an|aaaa"],
  ["month", "month|mo|mon|mm|mois|monthabbr"],
  ["day", "day|dy|dd|jour|jj|daymonth|dayofmonth|dayinmonth|jourmois"],
  ["dayOfYear", "doy|yday|dayyear|dayofyear|julianday|jday|daynumber|jourjulien|jourannee|quantieme"],
  ["hour", "hour|hh|heure|time"],
];

const PATTERNS = DATE_HEADINGS.map(([part, names]) => [part, new RegExp(`^(?:${names})$`)] as const);

/** These need not hold the calendar's year, so they serve only in a table that has no other. */
const SEASON = /^(years|annees|campagne|harvestyear|annee(de)?recolte)$/;

const plainPartOf = (key: string) => PATTERNS.find(([, names]) => names.test(key))?.[0];

/** @param others The keys of the table's headings. */
export const datePartOf = (key: string, others: readonly string[] = []): DatePart | undefined =>
  SEASON.test(key) && !others.some((other) => plainPartOf(other) === "year") ? "year" : plainPartOf(key);
