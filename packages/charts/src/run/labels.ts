import type { Column } from "@parkland/coupler";
import { COLOURS } from "../look.ts";

export { inWords } from "@parkland/coupler";
export { stemLabel } from "../words/words.ts";

/** The patches and members that have a usual colour. */
export const PART_COLOURS: ReadonlyMap<string, string> = new Map([
  ["crown", COLOURS.blue],
  ["rootZone", COLOURS.purple],
  ["open", COLOURS.orange],
  ["tree", COLOURS.vermilion],
  ["grass", COLOURS.green],
  ["crop", COLOURS.sky],
]);

/** A column's name without its patch, member, layer or field. */
export const stemOf = (column: string): string => column.split(".")[0];

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "Peak grass (kg/ha)", for a heading or an axis. */
export const labelWithUnit = ({ label, unit }: Pick<Column, "label" | "unit">): string =>
  unit === "-" ? label : `${label} (${unit})`;

/** Joins the parts of a subtitle or note that are there. */
export const sentences = (...parts: readonly (string | false | undefined)[]): string => parts.filter(Boolean).join(" ");
