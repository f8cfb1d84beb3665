// TIMER.DAT (Conijn 1995, 4.4).
import { dayNumber, daysInYear, formatDay, type Message } from "@parkland/coupler";
import type { Scenario } from "@parkland/models";
import { say } from "../words/en.ts";
import type { Inputs } from "./inputs.ts";

/** The report lists the choices in this order. Its appendix with their numbers is lost; only IPS = 0 is in the text. */
const SPECIES = [
  { meaning: "grass only", swaps: { tree: "none" } },
  { meaning: "trees only", swaps: { grass: "none" } },
  { meaning: "trees and grass", swaps: {} },
] as const;
const PRODUCTION = [
  { meaning: "potential production", swaps: { "soil-water": "unlimited", "soil-nutrients": "unlimited" } },
  { meaning: "water-limited production", swaps: { "soil-nutrients": "unlimited" } },
  { meaning: "water- and nitrogen-limited production", swaps: {} },
] as const;
/** FSE's settings for its own screen, log and temporary files. */
const WITHOUT_EFFECT = [
  "IFLAG",
  "COPINF",
  "DELTMP",
  "IDTMP",
  "ITABLE",
  "IOBSD",
  "PRSEL",
  "WEATHER",
  "DRIVER",
  "TRACE",
  "DELMAX",
  "EPS",
  "SEVTOL",
];
const LONGEST_YEAR = 366;
const MOST_YEARS = 5000;
const TAB_FORMAT = 5;

/** The CABO files of a run: `${stem}.973` and so on. */
export interface CaboFiles {
  readonly folder: string;
  readonly stem: string;
  readonly years: readonly number[];
}

export interface Timer {
  readonly scenario: Partial<Scenario>;
  /** What ISC and IPS were taken to mean. */
  readonly meaning: string;
  readonly cabo?: CaboFiles;
  /** The same year of weather serves every year. */
  readonly repeats: boolean;
  /** Days between the rows of RES.DAT; 0 for only the first and the last. */
  readonly printEvery: number;
  readonly hasTabs: boolean;
}

function choose<T extends { meaning: string }>(inputs: Inputs, name: string, choices: readonly T[], first: number): T {
  const value = inputs.number(name) ?? first + choices.length - 1;
  const listed = choices.map(({ meaning }, i) => `${first + i} for ${meaning}`).join(", ");
  return choices[value - first] ?? inputs.refuse(name, say("fse-value.choice", { choices: listed, value }));
}

export function readTimer(inputs: Inputs, warnings: Message[]): Timer {
  for (const name of WITHOUT_EFFECT) inputs.find(name);
  if ((inputs.number("DELT") ?? 1) !== 1) inputs.refuse("DELT", say("fse-value.step"));
  const species = choose(inputs, "ISC", SPECIES, 1);
  const production = choose(inputs, "IPS", PRODUCTION, 0);
  const needed = (name: "IYEAR" | "FINTIM" | "ISTN" | "CNTR") => inputs.refuse(name, say("fse-timer-lacks", { name }));
  const year = inputs.integer("IYEAR", 1, 9999) ?? needed("IYEAR");
  const start = inputs.integer("STTIME", 1, daysInYear(year)) ?? inputs.integer("DAYB", 1, daysInYear(year)) ?? 1;
  const finish = inputs.integer("FINTIM", start, MOST_YEARS * 365) ?? needed("FINTIM");
  const passes = inputs.integer("ISPY", 0, MOST_YEARS) ?? 1;
  const repeats = passes > 1 && finish > LONGEST_YEAR;
  if (passes > 1 && !repeats)
    warnings.push(inputs.remark("ISPY", say("fse-years-cut", { years: passes, finish, longest: LONGEST_YEAR })));
  const last = repeats ? dayNumber(year + passes, 1, 0) : dayNumber(year, 1, finish);

  const years = [year];
  while (!repeats && dayNumber(year + years.length, 1, 1) <= last) years.push(year + years.length);
  const [folder = "", country, station] = [
    inputs.text("WTRDIR"),
    inputs.text("CNTR"),
    inputs.integer("ISTN", 0, 99_999),
  ];
  if (country !== undefined && station === undefined) needed("ISTN");
  if (country === undefined && station !== undefined) needed("CNTR");
  const printEvery = inputs.number("PRDEL") ?? 1;
  if (printEvery < 0) inputs.refuse("PRDEL", say("fse-value.negative"));
  return {
    scenario: {
      from: formatDay(dayNumber(year, 1, start)),
      to: formatDay(last),
      ...species.swaps,
      ...production.swaps,
    },
    meaning: `${species.meaning}, ${production.meaning}`,
    cabo: country === undefined ? undefined : { folder, stem: `${country}${station}`, years },
    repeats,
    printEvery: Math.ceil(printEvery),
    hasTabs: inputs.number("IPFORM") === TAB_FORMAT,
  };
}
