import { caution, dayNumber, type Notice, yearAround } from "@parkland/coupler";
import { listed } from "@parkland/formats";
import { scaleOf } from "@parkland/numerics";
import type { Outcome } from "../evaluate.ts";
import { noticesIn } from "../results.ts";
import { lateSamples, RIPE_CROP_STANDS } from "./late-samples.ts";
import { groupsOf } from "./scores.ts";
import type { Trial } from "./trial.ts";

/** Values that are this many times apart, on average, are more likely in another unit than badly simulated. */
const SUSPECT_FACTOR = 30;

const note = (code: string, message: string): Notice => ({ level: "note", code, message });

function unitDoubts({ observations: { file, columns }, points }: Trial, { probed = [] }: Outcome): Notice[] {
  return columns.flatMap(({ name, unit }) => {
    if (scaleOf(unit).isDate) return [];
    const pairs = points.flatMap(({ column, observed }, i) =>
      column === name && probed[i] ? [[observed, probed[i]]] : [],
    );
    const [observed, simulated] = [0, 1].map((side) => pairs.reduce((sum, pair) => sum + Math.abs(pair[side]), 0));
    const factor = Math.max(observed / simulated, simulated / observed);
    if (!(factor > SUSPECT_FACTOR && Number.isFinite(factor))) return [];
    const side = observed > simulated ? "larger" : "smaller";
    const message = `${name} in ${file} is ${Number(factor.toPrecision(2))} times ${side} than simulated. Check that it is in ${unit}, or put its unit in the heading, in brackets.`;
    return [{ level: "serious", code: "observed-unit", message }];
  });
}

/** Observers measure a field, but a bare column of linked fields is the mean over all of them. */
function meansOverFields({ observations: { step, columns }, runs: [run] }: Trial): Notice[] {
  return columns.flatMap(({ name }) => {
    const own = run[step].find((column) => column.field && column.name === `${name}.${column.field}`);
    if (!own) return [];
    const message = `${name} is compared as the mean over the area of all the fields. If it was measured on one, name that in its heading, as in ${own.name}.`;
    return caution("observed-over-fields", message);
  });
}

/** The lines of the observations that cannot be taken at face value, by what is the matter with them. */
function doubtfulLines(trial: Trial, byCase: readonly Outcome[]): Notice[] {
  const { observations, runs } = trial;
  const { file, step, list } = observations;
  const late = lateSamples(observations, byCase);
  const about = (code: string, problem: string, test: (i: number) => unknown) => {
    const lines = [...new Set(list.filter((_, i) => test(i)).map(({ line }) => line))];
    return lines.length > 0 ? [caution(code, `${file}, line ${listed(lines)}: ${problem}`)] : [];
  };
  const isPartYear = (i: number) => {
    const { first, last, yearStart } = runs[list[i].case];
    const year = yearAround(dayNumber(list[i].when, 12, 31), yearStart);
    return year.first < first || year.last > last;
  };
  const isNoDate = (i: number, day?: number | null) => day === 0 && trial.scale(list[i].column).isDate;
  const simulated = (i: number) => byCase[list[i].case].probed?.[i];
  const isLacking = (i: number) => typeof simulated(i) !== "number" || isNoDate(i, simulated(i));
  const lacking = [...new Set(list.filter((_, i) => isLacking(i)).map(({ column }) => column))];
  return [
    ...about(
      "observed-on-cut-day",
      "sampled on a day of cutting, burning or felling, and compared with what stood before it. Date a sample of what was left a day later.",
      (i) => byCase[list[i].case].beforeRemoval?.includes(i),
    ),
    ...about(
      "observed-after-harvest",
      `sampled within ${RIPE_CROP_STANDS} days after the simulated harvest, and compared with the crop at that harvest.`,
      (i) => late.get(i)?.atHarvest !== undefined,
    ),
    ...about(
      "observed-on-bare-field",
      `sampled over ${RIPE_CROP_STANDS} days after the simulated harvest, and compared with a bare field. Check the date and the crop's sowing, or give a final sample by year, as grainYield or shootYield.`,
      (i) => late.has(i) && late.get(i)?.atHarvest === undefined,
    ),
    ...about("observed-no-date", "not compared, as day 0 is no date.", (i) => isNoDate(i, list[i].value)),
    ...about(
      "observed-in-part-year",
      "the run covers only part of that year, so its sums and peaks may fall short. Change --from and --to.",
      (i) => step === "yearly" && isPartYear(i),
    ),
    ...about("observed-not-simulated", `not compared, as the run has no ${listed(lacking)} then.`, isLacking),
  ];
}

function ofRun(trial: Trial, place: number, outcome: Outcome): Notice[] {
  const { scenario, resources } = trial.runs[place];
  const generated = "The weather was generated, so it is not that of the observed years. Give records with --weather.";
  if (!trial.observedCases.includes(place))
    return [caution("case-not-observed", "it has no observations, and was not run.")];
  // Whoever chooses a seed knows that the weather is drawn by chance.
  const tell = scenario.seed === undefined ? caution : note;
  return [...noticesIn(outcome), ...(resources.weather ? [] : [tell("generated-weather", generated)])];
}

/** What a user must know to judge the comparison of runs with observations. */
export function noticesOnTrial(trial: Trial, byCase: readonly Outcome[]): Notice[] {
  const { notes, remarks } = trial.observations;
  const ofRuns = byCase.flatMap((outcome, place) => ofRun(trial, place, outcome).map((notice) => ({ notice, place })));
  const merged = groupsOf(ofRuns, ({ notice }) => notice.message).map((same) => {
    const [{ notice }] = same;
    const names = listed(same.map(({ place }) => trial.names?.[place] ?? ""));
    return trial.names ? { ...notice, message: `${names}: ${notice.message}` } : notice;
  });
  return [
    ...merged,
    ...notes.map((message) => caution("observations-reading", message)),
    ...[...remarks, ...trial.remarks].map((message) => note("observations-left-out", message)),
    ...meansOverFields(trial),
    ...doubtfulLines(trial, byCase),
    ...unitDoubts(trial, trial.join(byCase)),
  ];
}
