import { Simulation } from "@parkland/coupler";
import { resolveScenario, simulate } from "@parkland/models";
import { expect } from "vitest";

export const TAI_RAIN = [21, 65, 148, 170, 215, 269, 124, 132, 293, 240, 108, 47];

export const dynamite = (years, settings = {}, resources = {}) =>
  simulate({ model: "dynamite", years, ...settings }, resources);

export const stepping = (stepsPerYear, tree = {}) => ({
  tree: { stepsPerYear, ...tree },
  "soil-nutrients": { stepsPerYear },
});

export const total = (years, column) => years.reduce((sum, year) => sum + year[column], 0);
export const mean = (years, column) => total(years, column) / years.length;

export function expectBetween(value, low, high) {
  expect(value).toBeGreaterThanOrEqual(low);
  expect(value).toBeLessThanOrEqual(high);
}

export function expectWithin(value, expected, share) {
  expectBetween(value, expected * (1 - share), expected * (1 + share));
}

/** A run to step by hand, with the live buffers of its ports and state. */
export function open(years, settings = {}) {
  const { plan, period, environment } = resolveScenario({ model: "dynamite", years, ...settings });
  const simulation = new Simulation(plan, period, environment);
  return {
    simulation,
    port: (key) => simulation.layout.channel(plan.channels.find((channel) => channel.key === key)).values,
    state: (part, name) => simulation.layout.state(plan.parts.find((found) => found.name === part))[name].values,
    /** Calls back after each day. */
    run(afterDay = () => {}, days = period.last - simulation.clock.day) {
      for (let day = 0; day < days; day++) {
        simulation.advance();
        simulation.audit();
        afterDay(simulation.clock);
      }
    },
  };
}
