import type { Message, Notice } from "@parkland/coupler";
import type { Measurement, RowLabel, WeatherSeries, WeatherVariable } from "@parkland/quantities";
import type { UndatedRows } from "../table/dated-rows.ts";

export type Doubt = NonNullable<WeatherSeries["doubts"]>[number];

/** A notice of the catalogue, as a doubt about a variable. */
export const doubtOf = (variable: WeatherVariable, { level, ...said }: Notice): Doubt => ({
  variable,
  level: level === "serious" ? level : "caution",
  ...said,
});

export type Role = Measurement | RowLabel;

/** What a column is taken to hold. */
export interface Heading {
  /** As the file has it. */
  readonly text: string;
  readonly role?: Role;
  /** As the file or its format has it. */
  readonly unit?: string;
  /** The unit is the source's custom, which not every file follows, so the size of the values is still tested. */
  readonly isAssumed?: boolean;
  /** Unless the column's largest value lies in here, somebody has converted it to the plain unit. */
  readonly largest?: readonly [low: number, high: number];
  /** Other units that the file does not rule out, and that the size of the values would not show. */
  readonly rivals?: readonly string[];
  /**
   * What an amount covers where the rows are parts of a day, if not its own step: the hour before it, that or all since
   * a daily restart, or an hour at the step's rate.
   */
  readonly covers?: "hour" | "hourOrRunning" | "rate";
  /** Turns a cell into a spelling that is understood. */
  rewrite?(cell: string): string;
  /** Of the instrument, in m. */
  readonly height?: number;
}

/** What a file says about its station. */
export interface Station {
  readonly name?: string;
  readonly latitude?: number;
  readonly longitude?: number;
  readonly altitude?: number;
  readonly windHeight?: number;
  readonly angstrom?: readonly [a: number, b: number];
}

/** What the reader of any format delivers. Dates, numbers and units are worked out from it in one place. */
export interface Table extends UndatedRows {
  readonly format: string;
  /** Other sheets of its workbook hold weather too. */
  readonly isOneOfSeveral?: boolean;
  readonly headings: readonly Heading[];
  readonly station: Station;
  /** The format's own codes for a missing value. */
  readonly missing?: readonly string[];
  /** The format's code for too little rain or sunshine to measure. */
  readonly trace?: string;
  /** Between the cells of a text file, in which a row with another number of cells has slipped. */
  readonly separator?: string;
  readonly doubts?: readonly Doubt[];
  readonly notes?: readonly Message[];
}
