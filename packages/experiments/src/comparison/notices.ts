import { caution, dayNumber, type Notice, prefaced, yearAround } from "@parkland/coupler";
import { scaleOf } from "@parkland/numerics";
import type { Outcome } from "../evaluate.ts";
import { firstOf, noticesIn } from "../results.ts";
import { notice, say } from "../words/en.ts";
import { lateSamples, RIPE_CROP_STANDS } from "./late-samples.ts";
import { groupsOf } from "./scores.ts";
import type { Trial } from "./trial.ts";

/** Values that are this many times apart, on average, are more likely in another unit than badly simulated. */
const SUSPECT_FACTOR = 30;

const asNote = (said: Notice): Notice => ({ ...said, level: "note" });

function unitDoubts({ observations: { file, columns }, points }: Trial, { probed = [] }: Outcome): Notice[] {
  return columns.flatMap(({ name, unit }) => {
    if (scaleOf(unit).isDate) return [];
    const pairs = points.flatMap(({ column, observed }, i) =>
      column === name && probed[i] ? [[observed, probed[i]]] : [],
    );
    const [observed, simulated] = [0, 1].map((side) => pairs.reduce((sum, pair) => sum + Math.abs(pair[side]), 0));
    const factor = Math.max(observed / simulated, simulated / observed);
    if (!(factor > SUSPECT_FACTOR && Number.isFinite(factor))) return [];
    return notice("observed-unit", {
      column: name,
      file,
      factor: Number(factor.toPrecision(2)),
      isLarger: observed > simulated,
      unit,
    });
  });
}

/** Observers measure a field, but a bare column of linked fields is the mean over all of them. */
function meansOverFields({ observations: { step, columns }, runs: [run] }: Trial): Notice[] {
  return columns.flatMap(({ name }) => {
    const own = run[step].find((column) => column.field && column.name === `${name}.${column.field}`);
    return own ? notice("observed-over-fields", { column: name, heading: own.name }) : [];
  });
}

/** The lines of the observations that cannot be taken at face value, by what is the matter with them. */
function doubtfulLines(trial: Trial, byCase: readonly Outcome[]): Notice[] {
  const { observations, runs } = trial;
  const { file, step, list } = observations;
  const late = lateSamples(observations, byCase);
  const about = (problem: Notice, test: (i: number) => unknown) => {
    const lines = [...new Set(list.filter((_, i) => test(i)).map(({ line }) => line))];
    return lines.length > 0 ? [prefaced(say("on-lines", { file, ...firstOf(lines) }), problem)] : [];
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
  const days = RIPE_CROP_STANDS;
  return [
    ...about(notice("observed-on-cut-day"), (i) => byCase[list[i].case].beforeRemoval?.includes(i)),
    ...about(notice("observed-after-harvest", { days }), (i) => late.get(i)?.atHarvest !== undefined),
    ...about(notice("observed-on-bare-field", { days }), (i) => late.has(i) && late.get(i)?.atHarvest === undefined),
    ...about(notice("observed-no-date"), (i) => isNoDate(i, list[i].value)),
    ...about(notice("observed-in-part-year"), (i) => step === "yearly" && isPartYear(i)),
    ...about(notice("observed-not-simulated", firstOf(lacking)), isLacking),
  ];
}

function ofRun(trial: Trial, place: number, outcome: Outcome): Notice[] {
  const { scenario, resources } = trial.runs[place];
  if (!trial.observedCases.includes(place)) return [notice("case-not-observed")];
  const generated = notice("generated-weather");
  // Whoever chooses a seed knows that the weather is drawn by chance.
  return [
    ...noticesIn(outcome),
    ...(resources.weather ? [] : [scenario.seed === undefined ? generated : asNote(generated)]),
  ];
}

/** What a user must know to judge the comparison of runs with observations. */
export function noticesOnTrial(trial: Trial, byCase: readonly Outcome[]): Notice[] {
  const { codedNotes = [], codedRemarks = [] } = trial.observations;
  const ofRuns = byCase.flatMap((outcome, place) => ofRun(trial, place, outcome).map((said) => ({ said, place })));
  const merged = groupsOf(ofRuns, ({ said }) => said.message).map((same) => {
    const names = same.flatMap(({ place }) => trial.names?.[place] ?? []);
    return trial.names ? prefaced(say("of-cases", firstOf(names)), same[0].said) : same[0].said;
  });
  return [
    ...merged,
    ...codedNotes.map((message) => caution("observations-reading", message)),
    ...codedRemarks.map((message) => asNote(caution("observations-left-out", message))),
    ...trial.remarks,
    ...meansOverFields(trial),
    ...doubtfulLines(trial, byCase),
    ...unitDoubts(trial, trial.join(byCase)),
  ];
}
