import { isProviso, isStarvation, seriousHeading } from "@parkland/charts";
import type { Text } from "@parkland/coupler";
import type { Notice } from "@parkland/models";
import { explain } from "../problems/explain.ts";
import { RemedyButtons } from "../problems/remedy-buttons.tsx";
import { t, words } from "../words/index.ts";

/** A notice of an experiment says in which of its cases it arose. */
export type Told = Notice & { readonly where?: string };

interface Props {
  readonly notices: readonly Told[];
}

const ofLevel = (notices: readonly Told[], level: Notice["level"]) =>
  notices.filter((notice) => notice.level === level);

export const noticeText = (notice: Told): string => [notice.where, explain(notice).children].filter(Boolean).join(" ");

/** Each message once, with its remedies. */
export function MessageList({ items }: { readonly items: readonly (Text | Told)[] }) {
  const rows = items.map((item) => {
    const { where, remedies }: Partial<Told> = typeof item === "string" ? {} : item;
    const said = explain(item);
    return (
      <li key={`${where} ${said.children}`}>
        {where} <span {...said} />
        {remedies && (
          <div class="row remedies">
            <RemedyButtons remedies={remedies} />
          </div>
        )}
      </li>
    );
  });
  return <ul>{[...new Map(rows.map((row) => [row.key, row])).values()]}</ul>;
}

function Alert({ notices: serious, heading }: Props & { readonly heading: string }) {
  const inPart = serious.every(isStarvation) ? "notices.starvingInPart" : "notices.seriousInPart";
  return (
    <div class="serious" role="alert">
      <strong>{serious.every(({ where }) => where) ? t(inPart) : heading}</strong>
      <MessageList items={serious} />
    </div>
  );
}

/** Stands above the results, and cannot be folded away. A bad outcome has its own heading, and is no reason to doubt the run. */
export function SeriousNotices({ notices }: Props) {
  const serious = ofLevel(notices, "serious");
  const headingOf = (notice: Told) => seriousHeading(notice, words.value);
  return (
    <>
      {[...new Set(serious.map(headingOf))].map((heading) => (
        <Alert key={heading} heading={heading} notices={serious.filter((notice) => headingOf(notice) === heading)} />
      ))}
    </>
  );
}

/** Cautions, open, and notes, folded. The doubt about the trees' gain is not among them: it stands with the caveats. */
export function OtherNotices({ notices }: Props) {
  const [cautions, notes] = [
    ofLevel(notices, "caution").filter((notice) => !isProviso(notice)),
    ofLevel(notices, "note"),
  ];
  return (
    <>
      {notes.length > 0 && (
        <details>
          <summary>{t("notices.notes", { count: notes.length })}</summary>
          <MessageList items={notes} />
        </details>
      )}
      {cautions.length > 0 && (
        <details class="warnings" open>
          <summary>{t("notices.cautions", { count: cautions.length })}</summary>
          <MessageList items={cautions} />
        </details>
      )}
    </>
  );
}
