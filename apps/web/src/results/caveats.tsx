import type { RunResults } from "@parkland/charts";
import { isProviso } from "@parkland/charts";
import { assumptionsOf } from "@parkland/experiments";
import { noticeText } from "../shell/notices.tsx";
import { t, words } from "../words/index.ts";
import { List } from "./list.tsx";

/** What a run's answer rests on. */
export const caveatsOf = ({ summary, start }: RunResults): string[] => [
  ...summary.notices.filter(isProviso).map((notice) => `${noticeText(notice)}.`),
  ...assumptionsOf(start.scenario, words.value),
];

/** Stands beside an answer, and cannot be folded away. */
export function Caveats({ caveats = [] }: { readonly caveats?: readonly string[] }) {
  if (caveats.length === 0) return null;
  return (
    <div class="caveats">
      <strong>{t("answer.caveats")}</strong>
      <List items={caveats} />
    </div>
  );
}
