// Writes each package's README from what it declares. Text above the mark is the owner's, and is kept.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { byProcess } from "../../packages/formats/dist/text/processes.js";
import {
  describeCondition,
  describeDomain,
  PROVENANCE_LABELS,
  quantitiesOf,
} from "../../packages/models/dist/index.js";
import { isComponent } from "../../packages/quantities/dist/index.js";
import { packagesIn, root } from "../workspace.js";
import { code, MARK, plain, table } from "./markdown.js";

/** @import { Parameter, Quantity } from "../../packages/coupler/dist/index.js" */
/** @import { Component } from "../../packages/quantities/dist/index.js" */

const QUANTITY_HEADINGS = ["Quantity", "Unit", "Shape", "Meaning"];

/** @param {{ quantity: Quantity, optional?: boolean }} link */
const quantityRow = ({ quantity: { name, unit, shape, description }, optional }) => [
  `${code(name)}${optional ? " (optional)" : ""}`,
  unit,
  shape,
  plain(description),
];

/** Twelve digits, so that a computed default reads the same on every machine. @param {unknown} value */
const defaultText = (value) =>
  JSON.stringify(value, (_, inner) => (typeof inner === "number" ? Number(inner.toPrecision(12)) : inner))?.replace(
    /,(?=\S)/g,
    ", ",
  );

/** @param {[string, Parameter]} entry */
function parameterRow([name, parameter]) {
  const { value, description, symbol, from, note } = parameter;
  return [
    `${code(name)}${symbol ? ` (${plain(symbol)})` : ""}`,
    code(defaultText(value)),
    describeDomain(parameter),
    plain([description, describeCondition(parameter)].filter(Boolean).join("; ")),
    plain(`${PROVENANCE_LABELS[from]}${note ? `. ${note}` : ""}`),
  ];
}

/** @param {Component} component */
function describeComponent(component) {
  const { id, slot, description, source, limits = [], state, parameters } = component;
  const stateRows = Object.entries(state).map(([name, variable]) => [
    code(name),
    variable.unit,
    variable.shape,
    plain(`${variable.description}${variable.stock ? ` (a stock of ${variable.stock.element.name})` : ""}`),
  ]);
  return [
    `## ${id}`,
    `${plain(description)}. Choose it with \`--use ${slot}=${id}\`.`,
    ...(source ? [`Source: ${plain(source)}`] : []),
    ...(limits.length > 0 ? ["### Limits", limits.map((limit) => `- ${plain(limit)}`).join("\n")] : []),
    ...table("### Reads", QUANTITY_HEADINGS, quantitiesOf(component, "reads").map(quantityRow)),
    ...table("### Writes", QUANTITY_HEADINGS, quantitiesOf(component, "writes").map(quantityRow)),
    ...table("### State", ["Variable", "Unit", "Shape", "Meaning"], stateRows),
    ...byProcess(parameters).flatMap(({ heading, entries }) =>
      table(
        heading ? `### Parameters: ${heading}` : "### Parameters",
        ["Parameter (symbol)", "Default", "Unit and range", "Meaning", "Origin of the default"],
        entries.map(parameterRow),
      ),
    ),
  ];
}

/** @param {unknown} value @returns {value is Quantity} */
const isQuantity = (value) => typeof value === "object" && value !== null && "shape" in value && "unit" in value;

/** @param {string} folder */
async function describeLibrary(folder) {
  /** @type {unknown[]} */
  const exported = Object.values(await import(pathToFileURL(join(root, folder, "dist", "index.js")).href));
  const quantityRows = exported.filter(isQuantity).map((quantity) => quantityRow({ quantity }));
  return [
    ...exported.filter(isComponent).flatMap(describeComponent),
    ...table("## Quantities", QUANTITY_HEADINGS, quantityRows),
  ];
}

/** @param {(path: string) => string} textOf @returns {Promise<Record<string, string>>} By path. */
export async function readmes(textOf) {
  /** @type {Record<string, string>} */
  const pages = {};
  for (const { id, folder, manifest } of [...packagesIn("packages"), ...packagesIn("apps")]) {
    const { name, description } = manifest;
    const path = `${folder}/README.md`;
    const isLibrary = folder.startsWith("packages/");
    const usage = `Import it as \`${name}\`, or as \`parkland/${id}\` where \`parkland\` is installed.\n[exports.txt](exports.txt) lists its exports.\n`;
    const sections = [
      textOf(path).split(MARK)[0].trim() || `# ${name}\n\n${description}.`,
      MARK,
      `${isLibrary ? usage : ""}After \`npm run build\`, test it alone with \`npx pnpm --filter ${name} test\`.`,
      ...(isLibrary ? await describeLibrary(folder) : []),
    ];
    pages[path] = `${sections.join("\n\n")}\n`;
  }
  return pages;
}
