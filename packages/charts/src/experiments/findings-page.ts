import { html } from "../report/html.ts";
import { noticeCards } from "../report/notices.ts";
import { chartCards, type Draw, list, page, table } from "../report/page.ts";
import { ENGLISH, type Words } from "../words/words.ts";
import { type Findings, findingsIn } from "./findings.ts";

/** Findings as one page that leads with the answer. */
export function findingsHtml(findings: Findings, scenarioText: string, draw: Draw, words: Words = ENGLISH): string {
  const { t } = words;
  const { title, about, answer, reading, overview, details = overview, charts } = findingsIn(findings, words);
  const notices = noticeCards(findings, words);
  const tables = details.filter(({ rows }) => rows.length > 0);
  const sections = [
    Object.keys(charts).length > 0 && {
      id: "charts",
      title: t("Charts"),
      body: chartCards(Object.values(charts), draw),
    },
    tables.length > 0 && { id: "numbers", title: t("Numbers"), body: html`${tables.map((one) => table(one))}` },
    {
      id: "method",
      title: t("How to read this"),
      body: html`<div class="card">${list(reading)}</div>${notices.note}
<details class="card"><summary>scenario.yaml</summary><pre>${scenarioText}</pre></details>`,
    },
  ];
  return page(
    {
      title,
      about: html`${about}`,
      lead: html`${notices.serious}${(answer.length > 0 || notices.provisos) && html`<div class="card answer">${answer.map((sentence) => html`<p>${sentence}</p>`)}${notices.provisos}</div>`}${notices.caution}`,
      sections: sections.filter((section) => section !== false),
    },
    words,
  );
}
