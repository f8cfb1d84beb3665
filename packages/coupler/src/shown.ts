// What a quantity asks of a run's report. Plain data, which travels with its columns. The texts are English.

/** A column's line in a chart. Lines that give the same title share a chart, which the first of them describes. */
export interface ChartLine {
  readonly title: string;
  /** What is shown, to be followed by the unit. */
  readonly about?: string;
  /** Charts stand in this order, and lines in that of their `rank`. Both are 0 if left out. */
  readonly place?: number;
  readonly rank?: number;
  /** False lets the axis start above 0, for a stock that changes slowly. */
  readonly zero?: boolean;
  /** Leaves the chart out if it would show nothing but zeros. */
  readonly unlessZero?: boolean;
  /** The yearly column that is drawn. Without it, the daily one is. */
  readonly yearly?: string;
  /** For the legend. By default, the column's label. */
  readonly label?: string;
  /** Follows the label: "Grass: water". */
  readonly aspect?: string;
  readonly colour?: "black" | "blue" | "green" | "orange" | "purple" | "sky" | "vermilion";
  /** Draws its patches or members: beside the whole field, instead of it where it has any, or only them. */
  readonly parts?: "beside" | "instead" | "only";
}

/** How a column answers for a field, in ICU messages. Of the columns that have a value, the lowest `rank` answers. */
export interface Answer {
  readonly rank: number;
  /**
   * Of a sum or a peak, the start of a sentence on its mean: {amount}, {isLoss}, {often} for " a year", and {crops}.
   * Of a stock at the year's end, a whole sentence: {first}, {last} and {years}.
   */
  readonly says: string;
  /** What the figures are divided by, for a sentence in another unit. */
  readonly per?: number;
  /** The whole answer while the column has no value: {crops}, and the run's last {date}. */
  readonly notYet?: string;
  /** A further sentence, once another column's mean reaches this {amount}. */
  readonly caveat?: { readonly column: string; readonly from: number; readonly says: string };
}

/** A yearly column that sums up a run. */
export interface Headline {
  /** The most telling has the lowest. */
  readonly rank: number;
  /**
   * A yield or a by-product stands in the tables of every run that has some. A by-product is no key figure
   * of linked fields, or where none was taken. What a budget tells of is never one.
   */
  readonly role?: "yield" | "by-product" | "budget";
  readonly answer?: Answer;
  /** The title under which its mean in each patch is drawn around a tree. */
  readonly aroundTree?: string;
}

/** The texts that need a translation. */
export const textsShown = (
  lines: readonly ChartLine[] = [],
  { answer, aroundTree }: Partial<Headline> = {},
): string[] =>
  [
    ...lines.flatMap(({ title, about, label, aspect }) => [title, about, label, aspect]),
    ...[answer?.says, answer?.notYet, answer?.caveat?.says, aroundTree],
  ].filter((text) => text !== undefined);
