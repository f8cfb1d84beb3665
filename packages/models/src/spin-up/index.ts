import {
  messageOf,
  type Notice,
  type Period,
  prefaced,
  SettingError,
  Simulation,
  SimulationError,
  saidBy,
} from "@parkland/coupler";
import type { Environment } from "@parkland/quantities";
import type { Setup } from "../resolve.ts";
import { say } from "../words/en.ts";
import { keepsCarbon, replacedStartingValues } from "./own-values.ts";
import { pastOf } from "./past.ts";
import { recordOf, reportSpinUp, SPIN_UP_RECORD, type SpinUpResult } from "./report.ts";
import { resolveSpinUp, type SpinUpSettings } from "./settings.ts";
import { type Settled, settle } from "./settle.ts";

/** Enough for the fields of a village. */
const SPIN_UPS_KEPT = 8;

/** The latest first. The cases of an experiment that differ only in what a spin-up leaves out all start from it. */
const kept: { readonly inputs: readonly unknown[]; readonly settled: Settled }[] = [];

function settleOnce(setup: Setup, settings: SpinUpSettings): Settled {
  const { plan, environment } = setup;
  const past = pastOf(setup, settings);
  const isLeftOut = (slot: string) => settings.without.some((left) => left === slot);
  const inputs = [
    JSON.stringify(past),
    environment.records,
    ...plan.parts.flatMap(({ component }) => (isLeftOut(component.slot) ? [] : component)),
  ];
  const known = kept.find(
    (one) => one.inputs.length === inputs.length && one.inputs.every((input, i) => input === inputs[i]),
  );
  if (known) return known.settled;
  // What is wrong with the run itself is said in its own terms, and before the wait.
  new Simulation(plan, setup.period, environment);
  try {
    kept.unshift({ inputs, settled: settle(setup, past, settings, keepsCarbon(setup, settings)) });
  } catch (error) {
    throw error instanceof SimulationError ? new SimulationError(prefaced(say("in-spin-up"), messageOf(error))) : error;
  }
  kept.splice(SPIN_UPS_KEPT);
  return kept[0].settled;
}

/** A run's simulation on the eve of its first day, with the soil that its spin-up leaves if it has one. */
export function startSimulation(setup: Setup): Simulation<Environment> {
  const { plan, period, environment } = setup;
  const settings = resolveSpinUp(setup.scenario.spinUp);
  if (!settings?.years) return new Simulation(plan, period, environment);
  const settled = settleOnce(setup.detached?.() ?? setup, settings);
  const simulation = new Simulation(plan, period, environment, (name, values) => {
    const spun = settled.carried.get(name);
    // After a spin-up without trees, its one patch fills them all.
    if (spun) for (let at = 0; at < values.length; at += spun.length) values.set(spun, at);
  });
  simulation.remember(SPIN_UP_RECORD, recordOf(settings.years, settled));
  return simulation;
}

/** One that a saved state is about to fill. It needs no spin-up, only a place for the record of the one that there was. */
export function resumeSimulation(
  { plan, environment, scenario }: Setup,
  period: Period,
  saved: Readonly<Record<string, Float64Array>>,
): Simulation<Environment> {
  const [wanted, had] = [resolveSpinUp(scenario.spinUp)?.years ?? 0, saved[SPIN_UP_RECORD]?.[0] ?? 0];
  if (wanted !== had)
    throw new SettingError(["spinUp", "years"], say("resumed-spin-up", { wanted, had }, { "spinUp.years": had }));
  const simulation = new Simulation(plan, period, environment);
  if (saved[SPIN_UP_RECORD]) simulation.remember(SPIN_UP_RECORD, Float64Array.from(saved[SPIN_UP_RECORD]));
  return simulation;
}

export function spinUpOf(setup: Setup, simulation: Simulation): { spinUp?: SpinUpResult; notices: Notice[] } {
  if (!resolveSpinUp(setup.scenario.spinUp)?.years) return { notices: [] };
  const { spinUp, notices } = reportSpinUp(setup, simulation);
  return { spinUp, notices: [...notices, ...replacedStartingValues(setup)].map((said) => saidBy("spinUp", said)) };
}
