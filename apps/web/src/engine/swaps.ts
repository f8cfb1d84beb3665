import { components, run, type Scenario, withComponent } from "@parkland/models";
import type { Slot, WeatherSeries } from "@parkland/quantities";
import { take } from "rxjs";
import { type Problem, problemOf } from "./messages.ts";

/** Why a scenario cannot start, if so. A run's first event comes at once, after its wiring and its checks. */
function obstacleTo(scenario: Scenario, weather: WeatherSeries | undefined): Problem | undefined {
  let obstacle: Problem | undefined;
  run(scenario, { weather })
    .pipe(take(1))
    .subscribe({
      error(error) {
        obstacle = problemOf(error);
      },
    });
  return obstacle;
}

/** Tries every component, and "none", in a slot. A fault that the scenario has anyway is not held against a swap. */
export function swapObstacles(scenario: Scenario, slot: Slot, weather?: WeatherSeries): Record<string, Problem> {
  const present = JSON.stringify(obstacleTo(scenario, weather));
  const candidates = [...components.filter((component) => component.slot === slot).map(({ id }) => id), "none"];
  const obstacles = candidates.flatMap((id) => {
    const obstacle = obstacleTo(withComponent(scenario, slot, id), slot === "weather" ? undefined : weather);
    return obstacle === undefined || JSON.stringify(obstacle) === present ? [] : [[id, obstacle]];
  });
  return Object.fromEntries(obstacles);
}
