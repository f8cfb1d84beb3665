import type { ComponentChildren } from "preact";
import type { Problem } from "../engine/messages.ts";
import { t } from "../words/index.ts";
import { besideField, explain } from "./explain.ts";
import { RemedyButtons } from "./remedy-buttons.tsx";

interface Props {
  readonly problem: Problem;
  readonly hint?: string;
  /** More buttons. */
  readonly children?: ComponentChildren;
}

/** What stopped some work, with what would help. */
export function Fault({ problem, hint, children }: Props) {
  const said = explain(problem);
  return (
    <div class="banner fault" role="alert">
      <p>
        {said.lang && <b>{t("error.inEnglish")} </b>}
        <span {...said} /> <span class="hint">{hint}</span>
      </p>
      <div class="row remedies">
        <RemedyButtons remedies={problem.remedies} />
        {children}
      </div>
    </div>
  );
}

/** Stands under the field at fault. */
export function FieldError({ id, fault }: { readonly id?: string; readonly fault: Problem | undefined }) {
  if (!fault) return null;
  const last = fault.path?.at(-1);
  return (
    <p id={id} class="error wide">
      {typeof last === "number" && `${t("error.entry", { number: last + 1 })} `}
      <span {...besideField(fault)} />
    </p>
  );
}
