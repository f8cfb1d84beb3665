import { isStarvation, seriousHeading } from "@parkland/charts";
import { doubtsTreeGain } from "@parkland/experiments";
import { components, type Notice } from "@parkland/models";
import { SLOTS } from "@parkland/quantities";
import { forThePage, withVariablesInWords } from "../problems/explain.ts";
import { RemedyButtons } from "../problems/remedy-buttons.tsx";
import { List } from "../results/list.tsx";
import { finished } from "../state/run.ts";
import { nameOf, t, words } from "../words/index.ts";

/** A notice of an experiment says in which of its cases it arose. */
export type Told = Notice & { readonly where?: string };

interface Props {
  readonly notices: readonly Told[];
}

const ofLevel = (notices: readonly Told[], level: Notice["level"]) =>
  notices.filter((notice) => notice.level === level);

const PARAMETERS = new Set(components.flatMap(({ parameters }) => Object.keys(parameters)));
const SPEAKER = new RegExp(`^(${[...SLOTS, "site", "spinUp"].join("|")})(?=\\s?: )`);

/** A component's notice names its own parameters and columns bare, as in "See herdDeaths". */
function withLabels(text: string): string {
  const { dailyColumns = [], yearlyColumns = [] } = finished.value?.results.start ?? {};
  if (!SPEAKER.test(text)) return text;
  return text.replace(SPEAKER, nameOf).replace(/(?<![\w.])[a-z]+[A-Z]\w*(?![\w=])/g, (name) => {
    const column = [...yearlyColumns, ...dailyColumns].find((one) => one.name === name);
    const label = PARAMETERS.has(name) ? nameOf(name) : column && words.value.label(column);
    return label ? t("quoted", { text: label }) : name;
  });
}

export const noticeText = (notice: Told): string =>
  [notice.where, withLabels(withVariablesInWords(forThePage(words.value.notice(notice))))].filter(Boolean).join(" ");

function Alert({ notices: serious, heading }: Props & { readonly heading: string }) {
  const inPart = serious.every(isStarvation) ? "notices.starvingInPart" : "notices.seriousInPart";
  return (
    <div class="serious" role="alert">
      <strong>{serious.every(({ where }) => where) ? t(inPart) : heading}</strong>
      <List items={serious.map(noticeText)} />
      <div class="row">
        <RemedyButtons message={serious.map(({ message }) => message).join(" ")} />
      </div>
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
    ofLevel(notices, "caution").filter((notice) => !doubtsTreeGain(notice)),
    ofLevel(notices, "note"),
  ];
  return (
    <>
      {notes.length > 0 && (
        <details>
          <summary>{t("notices.notes", { count: notes.length })}</summary>
          <List items={notes.map(noticeText)} />
        </details>
      )}
      {cautions.length > 0 && (
        <details class="warnings" open>
          <summary>{t("notices.cautions", { count: cautions.length })}</summary>
          <List items={cautions.map(noticeText)} />
        </details>
      )}
    </>
  );
}
