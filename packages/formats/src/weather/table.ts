import { InputError } from "@parkland/coupler";
import type { Measurement, RowLabel } from "@parkland/quantities";

export type Role = Measurement | RowLabel;

/** What a column is taken to hold. */
export interface Heading {
  /** As the file has it. */
  readonly text: string;
  readonly role?: Role;
  /** As the file or its format has it. */
  readonly unit?: string;
  /** Of the instrument, in m. */
  readonly height?: number;
}

/** What a file says about its station. */
export interface Station {
  readonly name?: string;
  readonly latitude?: number;
  readonly altitude?: number;
  readonly windHeight?: number;
  readonly angstrom?: readonly [a: number, b: number];
}

/** Rows of text, each with its line in the file. */
export interface Rows {
  readonly rows: readonly (readonly string[])[];
  readonly lines: readonly number[];
}

/** What the reader of any format delivers. Dates, numbers and units are worked out from it in one place. */
export interface Table extends Rows {
  readonly file: string;
  readonly format: string;
  readonly headings: readonly Heading[];
  readonly station: Station;
  /** The format's own codes for a missing value. */
  readonly missing?: readonly string[];
  /** The format's code for too little rain or sunshine to measure. */
  readonly trace?: string;
  /** Rows come from text with separators, so one with another number of cells has slipped. */
  readonly isDelimited?: boolean;
  /** Five-digit dates are a year and a day of the year. */
  readonly hasYearDayDates?: boolean;
  readonly notes?: readonly string[];
}

/** The file is of no known kind, as opposed to a weather file with a fault in it. */
export class NotWeatherError extends InputError {}
