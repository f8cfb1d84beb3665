// What every report has in common.
import { VERSION } from "@parkland/models";
import type { Chart } from "../chart.ts";
import type { Table } from "../run/tables.ts";
import { ENGLISH, type Words } from "../words/words.ts";
import { Html, html } from "./html.ts";
import { REPORT_STYLE } from "./style.ts";

/** The widths at which charts are drawn. Those that lead a report are drawn once more for a phone. */
const LAYOUTS = {
  grid: { any: 520 },
  wide: { any: 1090 },
  main: { desk: 1090, phone: 320 },
  pair: { desk: 520, phone: 320 },
};

/** Draws a chart at a width, as SVG text. */
export type Draw = (chart: Chart, width: number) => string;

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly note?: string;
  readonly body: Html;
}

export const list = (items: readonly (string | Html)[]) =>
  html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;

export const table = ({ title, note, headings, rows }: Table, kind = "numbers") => html`
<div class="card" tabindex="0"><table class="${kind}"><caption>${title}</caption>
<thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
<tbody>${rows.map(([first, ...rest]) => html`<tr><th scope="row">${first}</th>${rest.map((cell) => html`<td>${cell}</td>`)}</tr>\n`)}</tbody>
</table>${note && html`<p class="quiet">${note}</p>`}</div>`;

export function chartCards(charts: readonly Chart[], draw: Draw, layout: keyof typeof LAYOUTS = "grid"): Html {
  const drawn = (chart: Chart) =>
    Object.entries(LAYOUTS[layout]).map(
      ([screen, width]) => html`<div class="${screen}">${new Html(draw(chart, width))}</div>`,
    );
  return html`<div class="${layout}">${charts.map((chart) => html`<figure class="card" tabindex="0">${drawn(chart)}</figure>\n`)}</div>`;
}

interface Page {
  readonly title: string;
  /** Under the title. */
  readonly about: Html;
  /** What the reader must see before any section. */
  readonly lead: Html;
  readonly sections: readonly Section[];
  /** Shows only the sections' titles, until one is opened. */
  readonly isFolded?: boolean;
}

/** A page that needs no other file, no network and no script. */
export function page({ title, about, lead, sections, isFolded = false }: Page, words: Words = ENGLISH): string {
  const section = ({ id, title, note, body }: Section) =>
    html`<details id="${id}" class="section"${!isFolded && " open"}><summary><h2>${title}</h2></summary>${note && html`<p class="quiet">${note}</p>`}${body}</details>\n`;
  const credit = words.language !== "en" && ` ${words.t("The translation is model-made.")}`;
  return html`<!doctype html>
<html lang="${words.language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title} · Parkland</title><style>${new Html(REPORT_STYLE)}</style></head>
<body><header><p class="quiet">${words.t("Parkland report")}</p><h1>${title}</h1>
<p>${about}</p></header>
<main>${lead}
${sections.map(section)}</main>
<footer class="quiet">${words.t("Made by Parkland {version}.", { version: VERSION })}${credit}</footer></body></html>
`.text;
}
