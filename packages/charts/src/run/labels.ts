import { COLOURS } from "../look.ts";

/** The patches and members that have a usual name and colour. */
export const PARTS: ReadonlyMap<string, { readonly label: string; readonly colour: string }> = new Map([
  ["crown", { label: "Under the crown", colour: COLOURS.blue }],
  ["rootZone", { label: "Tree root zone", colour: COLOURS.purple }],
  ["open", { label: "Open ground", colour: COLOURS.orange }],
  ["tree", { label: "Trees", colour: COLOURS.vermilion }],
  ["grass", { label: "Grass", colour: COLOURS.green }],
]);

/** A name from the code as words: "grassPeakShoot" and "soil-water" give "Grass peak shoot" and "Soil water". */
export function inWords(name: string): string {
  const words = name.replace(/([a-z\d])([A-Z])/g, "$1 $2").replaceAll("-", " ");
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}

/** "grassShoot.crown" gives "Grass shoot, under the crown". */
export function columnLabel(name: string): string {
  const [stem, part] = name.split(".");
  if (part === undefined) return inWords(stem);
  return `${inWords(stem)}, ${PARTS.get(part)?.label.toLowerCase() ?? (/^\d+$/.test(part) ? `layer ${part}` : part)}`;
}

/** Joins the parts of a subtitle or note that are there. */
export const sentences = (...parts: readonly (string | false | undefined)[]): string => parts.filter(Boolean).join(" ");
