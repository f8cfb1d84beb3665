import { isComponent } from "@parkland/quantities";
import { assertConforms, type CheckOptions } from "./check.ts";
import { choicesOf } from "./options.ts";
import { managed, type Surroundings } from "./stand-ins/set-up.ts";

/**
 * Named checks of every component that a module exports, among stand-ins: as it comes, under management, and with
 * each option. For any test runner: `test.each(conformanceCases(exported))("%s", (_, check) => check())`.
 * @param needs What a component cannot run without, by its id.
 */
export function conformanceCases(
  exported: object,
  needs: Readonly<Record<string, CheckOptions>> = {},
): [name: string, check: () => void][] {
  return Object.values(exported)
    .filter(isComponent)
    .flatMap((component) => {
      // A tree decides on the patches itself. All others must cope with several.
      const field: Surroundings = component.slot === "tree" ? {} : { patches: { crown: 0.2, open: 0.8 } };
      const usual = { alone: field, ...needs[component.id] };
      const trying = (how: string, options: CheckOptions): [string, () => void] => [
        `${component.slot}=${component.id} conforms${how}`,
        () => assertConforms(component, { ...usual, ...options }),
      ];
      const events = managed(component);
      const alone = { ...usual.alone, given: { ...usual.alone.given, ...events } };
      return [
        trying("", {}),
        ...(Object.keys(events).length > 0 ? [trying(" under management", { alone, resumeEvery: 23 })] : []),
        ...choicesOf(component)
          .flatMap((choice) => Object.entries(choice))
          .filter(([name, choice]) => choice !== component.parameters[name].value)
          .map(([name, choice]) =>
            trying(` with ${name}: ${choice}`, {
              parameters: { ...usual.parameters, [name]: choice },
              resumeEvery: 23,
            }),
          ),
      ];
    });
}
