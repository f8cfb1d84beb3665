import type { Notice } from "@parkland/models";
import { ENGLISH, type Words } from "../words/words.ts";
import { type Html, html } from "./html.ts";
import { withPlainNames } from "./plain-names.ts";

/** More than these would push the results off the screen, and are folded. */
const MOST_CAUTIONS_SHOWN = 3;

/** Most serious notices doubt the results. This one is a result: the field cannot feed its herd. */
export const isStarvation = ({ code, values }: Notice): boolean =>
  values?.topic === "starvation" || code === "herd-starves";

/** A caution without which the answer is not safe to repeat. It stands beside the answer. */
export const isProviso = ({ values }: Notice): boolean => values?.topic === "proviso";

/** A bad outcome is not a doubtful run. */
export function seriousHeading(notice: Notice, { t }: Words): string {
  if (isStarvation(notice)) return t("Serious: animals starve");
  return notice.values?.topic === "plants-fail"
    ? t("Serious: plants fail")
    : t("Serious: these results are probably wrong");
}

/** The serious notices, the cautions that belong in the answer's own card, the other cautions, and folded notes. */
export function noticeCards(
  { notices }: { readonly notices: readonly Notice[] },
  words: Words = ENGLISH,
): Record<Notice["level"] | "provisos", Html | false> {
  const { t } = words;
  const provisos = notices.filter(isProviso);
  const of = (level: Notice["level"]) =>
    notices.filter((notice) => notice.level === level && !provisos.includes(notice));
  const items = (own: readonly Notice[]) =>
    html`<ul>${own.map((notice) => html`<li data-code="${notice.code}">${withPlainNames(notice, words)}</li>`)}</ul>`;
  const [serious, cautions, notes] = [of("serious"), of("caution"), of("note")];
  const seriousCard = (heading: string) =>
    html`<div class="card warnings serious" role="alert"><h2>${heading}</h2>${items(serious.filter((notice) => seriousHeading(notice, words) === heading))}</div>`;
  const count = cautions.length;
  return {
    serious:
      serious.length > 0 && html`${[...new Set(serious.map((one) => seriousHeading(one, words)))].map(seriousCard)}`,
    provisos: provisos.length > 0 && html`<div class="warnings provisos">${items(provisos)}</div>`,
    caution:
      count > 0 &&
      html`<details class="card warnings"${count <= MOST_CAUTIONS_SHOWN && " open"}><summary>${t("{count, plural, one {# caution} other {# cautions}} that may change the answer", { count })}</summary>${items(cautions)}</details>`,
    note:
      notes.length > 0 &&
      html`<details class="card notes"><summary>${t("Notes on the run")}</summary>${items(notes)}</details>`,
  };
}
