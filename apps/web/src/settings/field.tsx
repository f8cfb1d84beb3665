import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { fieldName } from "../problems/explain.ts";
import { FieldError } from "../problems/fault.tsx";
import { problem } from "../state/run.ts";
import { set } from "../state/scenario.ts";
import { described, optionName, t, unitText } from "../words/index.ts";
import { Control } from "./control.tsx";
import { isAt, ownProblem, type Setting } from "./setting.ts";
import { isSame, writeNumber } from "./text.ts";

export const isChanged = ({ given, declared }: Setting): boolean =>
  given !== undefined && !isSame(given, declared.value);

/** The range and symbol, opening on where the default comes from. */
function Origin({ path, declared }: Setting) {
  const { from, note, symbol, range, value } = declared;
  // A number has its unit beside its box.
  const unit = typeof value === "number" ? "" : unitText(declared.unit);
  const limits = range && t("range", { from: writeNumber(range[0]), to: writeNumber(range[1]) });
  const domain = [unit, limits, declared.against && t("settings.against", { x: declared.against })]
    .filter(Boolean)
    .join(", ");
  if (from === "setting" && !note) return range ? <p class="hint wide">{domain}</p> : null;
  return (
    <details class="origin hint wide">
      <summary data-more={t("settings.more")} data-less={t("settings.less")}>
        <span class={`badge ${from}`}>{t("settings.badge", { from })}</span>
        {symbol && <var>{symbol}</var>}
        {range && <span>{domain}</span>}
      </summary>
      <p>
        {t("settings.origin", { value: writeNumber(value), from })} <span lang="en">{note?.replace(/\.?$/, ".")}</span>{" "}
        {t("settings.inFile")} <code>{path}</code>.
      </p>
    </details>
  );
}

const conditionOf = ({ actsWhen = {} }: Setting["declared"]) =>
  Object.entries(actsWhen)
    .map(
      ([option, choices]) =>
        `${fieldName(option)} = ${choices.map((choice) => optionName(String(choice))).join(" / ")}`,
    )
    .join(", ");

interface Props {
  readonly setting: Setting;
  /** Takes the place of writing the value into the scenario. */
  readonly onValue?: (value: unknown) => void;
  /** Leaves out the description and the origin. */
  readonly isBrief?: boolean;
  /** Stands under the control. */
  readonly children?: ComponentChildren;
}

/** A setting with its label, explanation, origin and error. */
export function Field({ setting, onValue = (value) => set(setting.path, value), isBrief, children }: Props) {
  const id = useId();
  const { path, label, declared } = setting;
  const fault = ownProblem(setting) ?? (isAt(problem.value, path) ? problem.value : undefined);
  const reset = () => {
    document.getElementById(id)?.focus();
    onValue(undefined);
  };
  return (
    <div class="field" data-path={path}>
      <div class="name">
        <label for={id}>{label}</label>
        {declared.kind === "custom" && declared.unit && <span class="hint"> ({unitText(declared.unit)})</span>}
        {isChanged(setting) && (
          <button type="button" class="plain" aria-label={t("remedy.reset", { field: label })} onClick={reset}>
            {t("settings.reset")}
          </button>
        )}
      </div>
      <Control
        id={id}
        aria-describedby={isBrief ? `${id}-error` : `${id}-error ${id}-hint`}
        aria-invalid={fault !== undefined}
        setting={setting}
        faulty={fault?.path?.slice(path.split(".").length) ?? []}
        onValue={onValue}
      />
      {children}
      <FieldError id={`${id}-error`} fault={fault} />
      {!isBrief && <p id={`${id}-hint`} class="hint wide" {...described(declared.description)} />}
      {setting.isIdle && <p class="hint wide idle">{t("settings.idle", { condition: conditionOf(declared) })}</p>}
      {!isBrief && <Origin {...setting} />}
    </div>
  );
}
