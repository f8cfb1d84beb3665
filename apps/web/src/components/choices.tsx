import { components, models, withComponent } from "@parkland/models";
import type { Slot } from "@parkland/quantities";
import { useEffect, useState } from "preact/hooks";
import { ask } from "../engine/client.ts";
import type { Problem } from "../engine/messages.ts";
import { explain } from "../problems/explain.ts";
import { job } from "../state/run.ts";
import { fieldOnShow, pathInScenario, replace } from "../state/scenario.ts";
import { tab } from "../state/view.ts";
import { described, nameOf, t } from "../words/index.ts";
import { usedIn } from "./diagram.tsx";

/** Why components cannot go in the slot. The worker finds out by trying each. */
function useObstacles(slot: Slot): Readonly<Record<string, Problem>> {
  const [found, setFound] = useState<{ slot: Slot; obstacles: Readonly<Record<string, Problem>> }>();
  const [current, { own }] = [job.value, fieldOnShow.value];
  useEffect(() => {
    const subscription = ask({ type: "swaps", slot, ...current, scenario: own }).subscribe((reply) => {
      if (reply.type === "swaps") setFound({ slot, obstacles: reply.obstacles });
    });
    return () => subscription.unsubscribe();
  }, [slot, current, own]);
  return found?.slot === slot ? found.obstacles : {};
}

function usersOf(slot: Slot, id: string): string {
  const users = models.filter((model) => model.components.some((preset) => preset.slot === slot && preset.use === id));
  return users.map((model) => model.id).join(", ");
}

/** The components that a slot can take. One that cannot work may still be chosen, as the first of two swaps. */
export function Choices({ slot }: { readonly slot: Slot }) {
  const { own: scenario } = fieldOnShow.value;
  const obstacles = useObstacles(slot);
  const used = usedIn(scenario, slot);
  const options = [
    ...components.filter((component) => component.slot === slot),
    { id: "none", description: t("swap.empty") },
  ];
  const choose = (id: string) => {
    if (id === "records") tab.value = "weather";
    else replace(withComponent(job.value.scenario, pathInScenario(slot), id));
  };

  return (
    <fieldset class="card choices">
      <legend>{nameOf(slot)}</legend>
      {options.map(({ id, description }) => {
        const users = usersOf(slot, id);
        const obstacle = id === "records" ? undefined : obstacles[id];
        return (
          <label key={`${slot} ${id}`} class={obstacle ? "choice blocked" : "choice"}>
            <input type="radio" name="component" value={id} checked={id === used} onChange={() => choose(id)} />
            <span>
              <b>{id}</b>{" "}
              {users && (
                <span class={users.split(", ").includes(scenario.model) ? "badge changed" : "badge"}>{users}</span>
              )}
              <span class="hint" {...described(description)} />
              {obstacle && (
                <span class="obstacle">
                  {t("swap.blocked")} <span {...explain(obstacle)} />
                </span>
              )}
            </span>
          </label>
        );
      })}
    </fieldset>
  );
}
