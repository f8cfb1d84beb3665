// The measurements that need a process of their own. See measure.js.
import { getHeapStatistics } from "node:v8";
import { Simulation, YearlyRecorder } from "@parkland/coupler";
import { resolveScenario, simulate } from "@parkland/models";

const REPEATS = 7;

/** CPU seconds of the whole process, so the collector's and the compiler's threads count too. */
function cpuSeconds(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Median times of several pieces of work, taken in turns after a round to warm up. */
function medianTimes(...works) {
  const rounds = Array.from({ length: REPEATS + 1 }, () => works.map(cpuSeconds)).slice(1);
  return works.map((_, i) => median(rounds.map((round) => round[i])));
}

function start(scenario) {
  const { plan, period, environment } = resolveScenario(scenario);
  return new Simulation(plan, period, environment);
}

/** The same steps in the same order, without the stream, the ledger or any output. */
function bareLoop(scenario) {
  const simulation = start(scenario);
  const { steps, period } = simulation;
  for (let day = period.first; day <= period.last; day++) {
    simulation.beginDay();
    for (let i = 0; i < steps.length; i++) steps[i](1);
  }
}

const probes = {
  speed(scenario) {
    const { days } = simulate(scenario);
    const [coupled, bare] = medianTimes(
      () => simulate(scenario),
      () => bareLoop(scenario),
    );
    return { daysPerSecond: days / coupled, overhead: coupled / bare };
  },

  /** Bytes allocated per day of a warm run, over years that start with an emptied nursery. */
  allocation(scenario) {
    for (let i = 0; i < 3; i++) simulate(scenario);
    const simulation = start(scenario);
    const recorder = new YearlyRecorder(simulation);
    const perYear = Array.from({ length: 21 }, () => {
      globalThis.gc({ type: "minor" });
      const before = getHeapStatistics().used_heap_size;
      for (let day = 0; day < 365; day++) {
        simulation.advance();
        simulation.audit();
        recorder.add();
      }
      return getHeapStatistics().used_heap_size - before;
    });
    return median(perYear) / 365;
  },

  timeRatio(usual, larger) {
    const [small, large] = medianTimes(
      () => simulate(usual),
      () => simulate(larger),
    );
    return large / small;
  },

  peakMegabytes(scenario) {
    simulate(scenario);
    return process.resourceUsage().maxRSS / 1024;
  },

  assemblyMs(scenario) {
    const batch = 100;
    const [seconds] = medianTimes(() => Array.from({ length: batch }, () => start(scenario).clock.day));
    return (1000 * seconds) / batch;
  },

  /** ms per run among 2,000: at first, once the code is compiled, and at the end. */
  drift(scenario) {
    const hundreds = Array.from({ length: 20 }, () =>
      cpuSeconds(() => Array.from({ length: 100 }, () => simulate(scenario).days)),
    );
    return {
      first: hundreds[0] * 10,
      settled: median(hundreds.slice(5, 10)) * 10,
      last: median(hundreds.slice(-3)) * 10,
    };
  },
};

console.log(JSON.stringify(probes[process.argv[2]](...JSON.parse(process.argv[3]))));
